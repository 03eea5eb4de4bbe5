// Exact numbers, to and from Python.
#include "covrad/errors.hpp"
#include "covrad/surd.hpp"
#include "module.hpp"
#include "waiting.hpp"

namespace covrad::python {
namespace {

// Integers cross in hexadecimal, of which Python does not limit the length.

mpz_class to_mpz(nb::handle integer) {
  const nb::object text = nb::steal(PyNumber_ToBase(integer.ptr(), 16));
  if (!text.is_valid()) throw nb::python_error();
  return mpz_class(nb::cast<std::string>(text), 0);
}

nb::object to_int(const mpz_class& integer) {
  PyObject* const converted = PyLong_FromString(integer.get_str(16).c_str(), nullptr, 16);
  if (converted == nullptr) throw nb::python_error();
  return nb::steal(converted);
}

Rational from_fraction(nb::handle fraction) {
  return {to_mpz(fraction.attr("numerator")), to_mpz(fraction.attr("denominator"))};
}

nb::object to_fraction(const Rational& value) {
  return nb::module_::import_("fractions").attr("Fraction")(to_int(value.get_num()), to_int(value.get_den()));
}

Number to_number(nb::handle value) {
  if (PyFloat_Check(value.ptr())) return PyFloat_AsDouble(value.ptr());
  if (nb::isinstance<nb::str>(value)) return nb::cast<std::string_view>(value);
  if (std::int64_t small = 0; nb::try_cast(value, small, /*convert=*/false)) return small;
  return from_fraction(value);
}

/// What `to_number` takes back, and is quickest for it.
nb::object to_scalar(const Number& number) {
  const std::string text = number.to_string();
  if (const double near = number.to_double(); text.find('/') != std::string::npos) {
    if (std::isfinite(near) && Number(near) == number) return nb::float_(near);
  }
  return text.size() <= Number::max_digits ? nb::cast(text) : to_fraction(number.rational());
}

template <class Value>
bool append_array(nb::handle column, Numbers& numbers) {
  ArrayView<Value> array;
  if (!nb::try_cast(column, array, /*convert=*/false)) return false;
  const auto view = array.view();
  numbers.reserve(view.shape(0));
  for_each_index(view.shape(0), [&](std::size_t i) { numbers.push_back(view(i)); });
  return true;
}

void append_list(const nb::list& values, Numbers& numbers) {
  numbers.reserve(values.size());
  for (const nb::handle value : values) {
    numbers.push_back(to_number(value));
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
  }
}

template <class Value, class Convert>
nb::object array_of(const Numbers& numbers, const Convert& convert) {
  std::vector<Value> values(numbers.size());
  for_each_index(numbers.size(), [&](std::size_t i) { values[i] = convert(numbers[i]); });
  return to_array(std::move(values));
}

template <class Convert>
nb::list list_of(const Numbers& numbers, const Convert& convert) {
  nb::list values;
  for (const Number& number : numbers) {
    values.append(convert(number));
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
  }
  return values;
}

Numbers taken(const Numbers& numbers, const Indices& indices) {
  Numbers some;
  some.reserve(indices.size());
  for_each_index(indices.size(), [&](std::size_t i) { some.push_back(numbers[static_cast<std::size_t>(indices(i))]); });
  return some;
}

void bind_surd(nb::module_& module) {
  nb::class_<Surd>(module, "Surd")
      .def("__init__", [](Surd* self, nb::handle a, nb::handle b,
                          nb::handle d) { new (self) Surd(from_fraction(a), from_fraction(b), from_fraction(d)); })
      .def("parts",
           [](const Surd& self) {
             return nb::make_tuple(to_fraction(self.a()), to_fraction(self.b()), to_int(self.d()));
           })
      .def("text", &Surd::to_string)
      .def("compare", [](const Surd& self, const Surd& other) { return self == other ? 0 : (self < other ? -1 : 1); })
      .def("decimal", [](const Surd& self, int digits) { return decimal(self, digits); })
      .def("sqrt_decimal", [](const Surd& self, int digits) { return sqrt_decimal(self, digits); });
}

}  // namespace

Numbers to_numbers(nb::handle column, const std::string& name) {
  if (nb::isinstance<Numbers>(column)) return nb::cast<const Numbers&>(column);
  Numbers numbers;
  try {
    if (nb::isinstance<nb::list>(column)) {
      append_list(nb::borrow<nb::list>(column), numbers);
    } else if (!append_array<double>(column, numbers) && !append_array<std::int64_t>(column, numbers)) {
      throw nb::type_error("a column is a list, or an array of float64 or int64");
    }
  } catch (const InputError& error) {
    throw InputError(name + ", row " + std::to_string(numbers.size()) + ": " + error.what());
  }
  return numbers;
}

void bind_numbers(nb::module_& module) {
  nb::class_<Number>(module, "Number")
      .def("__init__", [](Number* self, nb::handle value) { new (self) Number(to_number(value)); })
      .def("scalar", to_scalar)
      .def("sign", &Number::sign)
      .def("to_float", &Number::to_double);
  nb::class_<Numbers>(module, "Numbers")
      .def("__init__", [](Numbers* self, nb::handle column,
                          const std::string& name) { new (self) Numbers(to_numbers(column, name)); })
      .def("__len__", &Numbers::size)
      .def("take", taken)
      .def("floats", [](const Numbers& self) { return array_of<double>(self, std::mem_fn(&Number::to_double)); })
      .def("signs", [](const Numbers& self) { return array_of<std::int64_t>(self, std::mem_fn(&Number::sign)); })
      .def("scalars", [](const Numbers& self) { return list_of(self, to_scalar); })
      .def("fractions", [](const Numbers& self) {
        return list_of(self, [](const Number& number) { return to_fraction(number.rational()); });
      });
  bind_surd(module);
  module.def("parse_weight_list", io::parse_weight_list);
}

}  // namespace covrad::python
