// One line of a batch.
#include <optional>
#include <utility>

#include "covrad/io/read.hpp"
#include "read/json_claim.hpp"
#include "read/json_instance.hpp"
#include "read/text.hpp"
#include "read/user_terms.hpp"

namespace covrad::io::reading {
namespace {

void read_batch_members(Source& source, bool multiply, BatchLine& line) {
  JsonReader json(source);
  std::optional<JsonReader> claim;
  const ReadOptions options{.multiply = multiply};
  const InstanceFile terms{.multiplies = multiply};
  // The default is in the instance's terms, and the line's own would be in the user's.
  line.instance.default_weight = terms.stated(line.instance.default_weight);
  InstanceReader reader(source, options, line.instance, /*may_project=*/false);
  json.members("a line of a batch", [&](const std::string& key) {
    if (key == "id") {
      line.id = json.copy();
    } else if (key == "claim") {
      // It is read last, since the instance may follow it.
      claim = json.skip();
    } else {
      reader.read_member(json, key);
    }
  });
  json.finish();
  Contents contents = reader.finish();
  to_instance_terms(source, options, contents);
  line.instance = std::move(contents.file.instance);
  validate(line.instance);
  if (!claim) source.fail("there is no \"claim\"");
  for (const std::string& key : reader.ignored()) {
    if (is_one_of(key, {"radius", "center", "centre", "assignment", "exact"})) {
      source.warn(quote(key) + " is not judged, since it is outside \"claim\"");
    }
  }
  line.claim = read_json_claim(source, *claim, line.instance);
  to_instance_terms(source, terms, line.claim);
  line.warnings = source.warnings();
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
  return parse_batch_line_with({.metric = metric, .default_weight = default_weight}, line);
}

BatchLine parse_batch_line_with(const Instance& defaults, std::string_view line, bool multiply) {
  const std::size_t invalid = reading::find_invalid(line);
  reading::Source source(line.substr(0, invalid), "");
  try {
    if (invalid != std::string_view::npos) source.fail("the line is not UTF-8 text");
    BatchLine result{.instance = {.metric = defaults.metric,
                                  .default_weight = defaults.default_weight,
                                  .exponent = defaults.exponent,
                                  .ball = defaults.ball}};
    reading::read_batch_members(source, multiply, result);
    return result;
  } catch (const InputError& error) {
    return {.id = reading::salvage_id(source), .error = error.what()};
  }
}

}  // namespace covrad::io
