#include "read/json_record.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "read/columns.hpp"
#include "read/limits.hpp"
#include "read/names.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

/// The items of a list that may be a point get names as the options have them for the numbers in a table's cell.
void add_items(JsonReader list, const std::string& name, Record& record) {
  std::vector<JsonReader> items;
  list.items(name, [&] {
    const JsonReader item = list.skip();
    if (items.size() <= Instance::max_center_dimension) items.push_back(item);
  });
  if (items.size() < 2 || items.size() > Instance::max_center_dimension) return;
  for (std::size_t i = 1; i <= items.size(); ++i) record.names.push_back(fmt::format("{}:{}", name, i));
  record.values.insert(record.values.end(), items.begin(), items.end());
}

void add_members(JsonReader& json, std::string_view what, const std::string& prefix, int depth, Record& record) {
  // Each key inside repeats the name, which must not fill the memory.
  constexpr std::size_t longest_prefix = 40;
  constexpr std::size_t longest_listed_key = 1000;
  json.raw_members(what, [&](const std::string& key) {
    if (depth > 0 && key.size() <= longest_prefix && record.names.size() < max_json_keys && json.peek() == '{') {
      add_members(json, what, prefix + key + '.', depth - 1, record);
    } else {
      if (depth > 0 && json.peek() == '[' && key.size() <= longest_listed_key) add_items(json, prefix + key, record);
      record.names.push_back(prefix + key);
      record.values.push_back(json.skip());
    }
  });
}

}  // namespace

Record read_record(JsonReader& json, std::string_view what, int depth) {
  Record record;
  add_members(json, what, "", depth, record);
  return record;
}

void KeySurvey::see(const Record& record) {
  if (record.names == last_ || keys_.size() >= max_json_keys) return;
  last_ = record.names;
  keys_.insert(last_.begin(), last_.end());
}

void KeySurvey::warn_of_unread(Source& source, std::string_view noun, const Columns& read,
                               std::size_t dimension) const {
  std::vector<std::string> unread;
  for (const std::string& key : keys_) {
    const std::string name = spell_out_controls(key);
    if (name != read.label && name != read.weight && find_name(read.coordinates, name).empty()) unread.push_back(key);
  }
  reading::warn_of_unread(source, noun, unread, !read.weight.empty(), dimension);
}

}  // namespace covrad::io::reading
