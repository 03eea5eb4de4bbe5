// Instances: read from files, or put together by Python.
#include <sstream>

#include "covrad/io/earth.hpp"
#include "covrad/io/terms.hpp"
#include "covrad/io/write.hpp"
#include "module.hpp"
#include "waiting.hpp"

namespace covrad::python {
namespace {

Points to_points(const nb::list& columns, const std::string& name) {
  if (columns.empty()) return {};
  std::vector<Numbers> converted;
  for (const nb::handle column : columns) converted.push_back(to_numbers(column, name));
  return Points::from_columns(std::move(converted));
}

std::vector<Numbers> to_columns(const Points& points) {
  std::vector<Numbers> columns;
  for (std::size_t axis = 0; !points.empty() && axis < points.dimension(); ++axis) {
    columns.push_back(points.column(axis));
  }
  return columns;
}

Numbers stated_weights(const File& file, Numbers weights) {
  if (!file->multiplies) return weights;
  return wait_for([file, all = std::move(weights)](const Options&) { return io::in_instance_terms(*file, all); });
}

template <class Value>
void take_option(const nb::dict& given, const char* name, Value& option) {
  if (given.contains(name)) option = nb::cast<Value>(given[name]);
}

io::DecimalMark decimal_mark(const nb::dict& given, const char* name) {
  if (!given.contains(name)) return io::DecimalMark::detect;
  return nb::cast<std::string>(given[name]) == "comma" ? io::DecimalMark::comma : io::DecimalMark::point;
}

io::ReadOptions to_read_options(const nb::dict& given) {
  io::ReadOptions options{.decimal_mark = decimal_mark(given, "decimal"),
                          .weights_decimal_mark = decimal_mark(given, "weights_decimal")};
  take_option(given, "x_column", options.x_column);
  take_option(given, "y_column", options.y_column);
  take_option(given, "label_column", options.label_column);
  take_option(given, "weight_column", options.weight_column);
  take_option(given, "weights_file_column", options.weights_file_column);
  take_option(given, "delimiter", options.delimiter);
  take_option(given, "encoding", options.encoding);
  take_option(given, "skip_lines", options.skip_lines);
  take_option(given, "threads", options.threads);
  take_option(given, "dimension", options.dimension);
  take_option(given, "columns", options.columns);
  take_option(given, "layer", options.layer);
  take_option(given, "skip_empty", options.skip_empty);
  take_option(given, "multiply", options.multiply);
  take_option(given, "geodesic", options.geodesic);
  if (given.contains("planar")) options.coordinates = io::Coordinates::planar;
  if (given.contains("lonlat")) options.coordinates = io::Coordinates::lonlat;
  if (given.contains("origin")) {
    options.origin = {nb::cast<double>(given["origin"][0]), nb::cast<double>(given["origin"][1])};
  }
  return options;
}

std::string to_string(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }

/// The readers choose the origin and judge the distortion, so the degrees go through them, as exact text.
File projected(const File& degrees, const nb::dict& given) {
  return File(wait_for([degrees, options = to_read_options(given)](const Options&) {
    std::ostringstream table;
    io::write_points(table, degrees->instance.points);
    return io::parse_instance(table.view(), "points", options);
  }));
}

void bind_readers(nb::module_& module) {
  module.def("read_instance", [](const nb::bytes& path, const nb::dict& given) {
    return File(wait_for([name = to_string(path), options = to_read_options(given)](const Options&) {
      return io::read_instance(name, options);
    }));
  });
  module.def("parse_instance", [](const nb::bytes& contents, const std::string& name, const nb::dict& given) {
    return File(wait_for([bytes = to_string(contents), name, options = to_read_options(given)](const Options&) {
      return io::parse_instance(bytes, name, options);
    }));
  });
  module.def("read_weights", [](const nb::bytes& path, const nb::dict& given) {
    io::WeightsFile file = wait_for([name = to_string(path), options = to_read_options(given)](const Options&) {
      return io::read_weights(name, options);
    });
    return nb::make_tuple(std::move(file.weights), file.warnings);
  });
}

void bind_instance(nb::class_<File>& file) {
  file.def("__init__",
           [](File* self, const nb::list& columns) {
             new (self) File({.instance = {.points = to_points(columns, "points")}});
           })
      .def("copy", [](const File& self) { return File(*self); })
      .def("validate", [](const File& self) { wait_for_job([self](const Options&) { validate(self->instance); }); })
      .def_prop_ro("size", [](const File& self) { return self->instance.points.size(); })
      .def_prop_ro("dimension", [](const File& self) { return self->instance.points.dimension(); })
      .def_prop_ro("weight_count", [](const File& self) { return self->instance.weights.size(); })
      .def("points", [](const File& self) { return to_columns(self->instance.points); })
      .def("weights", [](const File& self) { return stated_weights(self, self->instance.weights); })
      .def("set_weights",
           [](const File& self, nb::handle column) {
             self->instance.weights = stated_weights(self, to_numbers(column, "weights"));
           })
      .def("fix_default_weights",
           [](const File& self) { self->instance = with_default_weights(std::move(self->instance)); })
      .def("stated", stated_weights)
      .def_prop_rw(
          "default_weight", [](const File& self) { return self->stated(self->instance.default_weight); },
          [](const File& self, const Number& weight) { self->instance.default_weight = self->stated(weight); })
      .def_prop_rw(
          "multiplies", [](const File& self) { return self->multiplies; },
          [](const File& self, bool multiplies) { self->multiplies = multiplies; })
      .def_prop_rw(
          "metric", [](const File& self) { return metric_name(self->instance); },
          [](const File& self, std::string_view name) {
            set_metric(self->instance, name);
            self->instance.ball = {};
          })
      .def("ball", [](const File& self) { return to_columns(self->instance.ball); })
      .def("set_ball", [](const File& self, const nb::list& columns) {
        self->instance.metric = Metric::polytope;
        self->instance.ball = to_points(columns, "ball");
      });
}

void bind_description(nb::class_<File>& file) {
  file.def_prop_ro("format", [](const File& self) { return io::to_string(self->format); })
      .def_prop_rw(
          "weight_column", [](const File& self) { return self->columns.weight; },
          [](const File& self, std::string name) { self->columns.weight = std::move(name); })
      .def_prop_ro("has_vertices", [](const File& self) { return self->has_vertices; })
      .def_prop_ro("warnings", [](const File& self) { return self->warnings; })
      .def_prop_rw(
          "numbers", [](const File& self) { return self->numbers; },
          [](const File& self, std::vector<std::size_t> numbers) { self->numbers = std::move(numbers); })
      .def_prop_rw(
          "unit", [](const File& self) { return self->unit; },
          [](const File& self, std::string unit) { self->unit = std::move(unit); })
      .def_prop_rw(
          "labels",
          [](const File& self) {
            nb::list labels;
            for (std::size_t i = 0; i < self->labels.size(); ++i) labels.append(self->labels[i]);
            return labels;
          },
          [](const File& self, const nb::list& labels) {
            self->labels = {};
            for (const nb::handle label : labels) self->labels.push_back(nb::cast<std::string_view>(label));
          });
}

void bind_projection(nb::class_<File>& file) {
  file.def("projected", projected)
      .def("lonlat", [](const File& self) { return to_columns(self->lonlat); })
      .def_prop_ro("projection",
                   [](const File& self) -> nb::object {
                     if (!self->projection) return nb::none();
                     const auto& [origin, unit, distortion] = *self->projection;
                     return nb::make_tuple(origin.longitude, origin.latitude, unit, distortion);
                   })
      .def("set_projection",
           [](const File& self, const nb::list& lonlat, double longitude, double latitude, const Number& unit,
              double distortion) {
             self->lonlat = to_points(lonlat, "points");
             self->projection = {{longitude, latitude}, unit, distortion};
           })
      .def("move_origin",
           [](const File& self, double longitude, double latitude, unsigned threads) {
             wait_for_job([=](const Options&) { io::move_origin(*self, {longitude, latitude}, threads); });
           })
      .def("to_plane",
           [](const File& self, double longitude, double latitude) {
             const Point point = io::to_plane(self->projection.value(), {longitude, latitude});
             return Numbers{point.x, point.y};
           })
      .def("to_lonlat", [](const File& self, double x, double y) {
        const io::LonLat place = io::to_lonlat(self->projection.value(), x, y);
        return nb::make_tuple(place.longitude, place.latitude);
      });
}

}  // namespace

Instance with_default_weights(Instance instance) {
  instance.weights.reserve(instance.points.size());
  while (instance.weights.size() < instance.points.size()) instance.weights.push_back(instance.default_weight);
  return instance;
}

void bind_files(nb::module_& module) {
  nb::class_<File> file(module, "File");
  bind_instance(file);
  bind_description(file);
  bind_projection(file);
  bind_readers(module);
}

}  // namespace covrad::python
