// Claims in JSON.
#pragma once

#include "covrad/claim.hpp"
#include "io/read/json.hpp"

namespace covrad::io::reading {

/// Refuses only what cannot be read. Whether the values make sense is for the audit to say.
Claim read_json_claim(JsonReader& json);

}  // namespace covrad::io::reading
