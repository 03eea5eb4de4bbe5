// The module's entry, and its exceptions.
#include "module.hpp"

#include <cstring>

#include "covrad/audit.hpp"
#include "covrad/version.hpp"

namespace covrad::python {
namespace {

void set_error(const char* kind, const Error& error) {
  const nb::bytes message(error.what(), std::strlen(error.what()));
  const nb::object exception = nb::module_::import_("covrad._errors").attr("from_library")(kind, message);
  PyErr_SetObject(exception.type().ptr(), exception.ptr());
}

void translate_error(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const NoVerdict& error) {
    set_error("NoVerdict", error);
  } catch (const InputError& error) {
    set_error("InputError", error);
  } catch (const Stopped& error) {
    set_error("Stopped", error);
  } catch (const Error& error) {
    set_error("InternalError", error);
  }
}

}  // namespace
}  // namespace covrad::python

NB_MODULE(_native, module) {  // NOLINT: the macro's names and parameters are nanobind's
  using namespace covrad::python;
  // Results that a program keeps until it ends are no leak.
  nb::set_leak_warnings(false);
  nb::register_exception_translator(translate_error);
  module.attr("VERSION") = COVRAD_VERSION_STRING;
  module.attr("MAX_POINTS") = covrad::Instance::max_points;
  module.attr("MAX_DIMENSION") = covrad::Instance::max_center_dimension;
  bind_numbers(module);
  bind_files(module);
  bind_solutions(module);
  bind_questions(module);
  bind_generator(module);
}
