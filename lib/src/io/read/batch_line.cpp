// One line of a batch.
#include "covrad/io/read.hpp"
#include "io/read/json_claim.hpp"
#include "io/read/json_instance.hpp"
#include "io/read/text.hpp"

namespace covrad::io::reading {
namespace {

void read_batch_members(const Source& source, BatchLine& line) {
  JsonReader json(source);
  bool has_claim = false;
  json.members("a line of a batch", [&](const std::string& key) {
    if (key == "id") {
      line.id = json.copy();
    } else if (key == "claim") {
      line.claim = read_json_claim(json);
      has_claim = true;
    } else if (!read_instance_member(json, key, line.instance)) {
      json.skip();
    }
  });
  json.finish();
  validate(line.instance);
  if (!has_claim) source.fail("there is no \"claim\"");
}

/// The id may come after the fault. It is found unless the JSON before it is broken.
std::string salvage_id(const Source& source) {
  try {
    JsonReader json(source);
    return json.seek_member([](std::string_view key) { return key == "id"; }).empty() ? "" : json.copy();
  } catch (const InputError&) {
    return "";
  }
}

}  // namespace
}  // namespace covrad::io::reading

namespace covrad::io {

BatchLine parse_batch_line(std::string_view line, Metric metric, const Number& default_weight) {
  const std::size_t invalid = reading::find_invalid(line);
  const reading::Source source(line.substr(0, invalid), "");
  try {
    if (invalid != std::string_view::npos) source.fail("the line is not UTF-8 text");
    BatchLine result{.instance = {.metric = metric, .default_weight = default_weight}};
    reading::read_batch_members(source, result);
    return result;
  } catch (const InputError& error) {
    return {.id = reading::salvage_id(source), .error = error.what()};
  }
}

}  // namespace covrad::io
