// The parts of a JSON instance, which a line of a batch and a weights file have too.
#pragma once

#include <string_view>

#include "covrad/instance.hpp"
#include "io/read/json.hpp"

namespace covrad::io::reading {

/// Reads the value if the key is one of an instance's, and returns whether it is.
bool read_instance_member(JsonReader& json, std::string_view key, Instance& instance);

/// A positive number.
Number read_json_weight(JsonReader& json, std::string_view what);

/// A list of them.
Numbers read_json_weights(JsonReader& json);

}  // namespace covrad::io::reading
