// One program for all targets, since each link under the sanitizers is slow. libFuzzer ignores `--target=NAME`.
#include <array>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string>

#include "targets.hpp"

namespace covrad::fuzz {
namespace {

struct Target {
  std::string_view name;
  void (*run)(std::string_view);
  /// Inputs without this text are skipped, so that the corpus does not drift to another format.
  std::string_view marker{};
};

constexpr std::array<Target, 12> targets{{{"number", fuzz_number},
                                          {"weights", fuzz_weights},
                                          {"table", fuzz_points},
                                          {"tsplib", fuzz_points, "_SECTION"},
                                          {"json", fuzz_points, "\"points\""},
                                          {"geojson", fuzz_points, "\"type\""},
                                          {"ply", fuzz_points, "end_header"},
                                          {"claim", fuzz_claim},
                                          {"batch", fuzz_batch},
                                          {"certificate", fuzz_certificate},
                                          {"differential", fuzz_differential},
                                          {"soundness", fuzz_soundness}}};

const Target* selected = nullptr;

}  // namespace

// NOLINTNEXTLINE(readability-non-const-parameter): the signature is libFuzzer's.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  for (int i = 1; i < *argc; ++i) {
    for (const Target& target : targets) {
      if ((*argv)[i] == "--target=" + std::string(target.name)) selected = &target;
    }
  }
  if (selected != nullptr) return 0;
  std::cerr << "covrad-fuzz needs --target=NAME, one of:";
  for (const Target& target : targets) std::cerr << ' ' << target.name;
  std::cerr << '\n';
  std::exit(2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  if (bytes.find(selected->marker) != std::string_view::npos) selected->run(bytes);
  return 0;
}

}  // namespace covrad::fuzz
