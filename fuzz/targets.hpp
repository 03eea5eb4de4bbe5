// The fuzz targets. Each throws if an invariant fails, and has its seeds in corpus/, under its name.
#pragma once

#include <string_view>

namespace covrad::fuzz {

void fuzz_number(std::string_view bytes);
void fuzz_weights(std::string_view bytes);
/// Any points file: the format is told by content.
void fuzz_points(std::string_view bytes);
void fuzz_claim(std::string_view bytes);
void fuzz_batch(std::string_view bytes);
void fuzz_certificate(std::string_view bytes);
void fuzz_differential(std::string_view bytes);
void fuzz_soundness(std::string_view bytes);

}  // namespace covrad::fuzz
