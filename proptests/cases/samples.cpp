// Stored files that every later version must read in the same way. Add to samples/, and change nothing there.
#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <set>

#include "covrad/audit.hpp"
#include "covrad/io/read.hpp"
#include "support/cases.hpp"
#include "support/invariants/statements.hpp"

namespace covrad::support {
namespace {

const std::filesystem::path samples_dir = COVRAD_SAMPLES_DIR;

std::set<std::filesystem::path> samples_in(const std::string& folder) {
  std::set<std::filesystem::path> files(std::filesystem::directory_iterator(samples_dir / folder), {});
  BOOST_TEST_REQUIRE(!files.empty());
  return files;
}

/// What each sample instance holds, and each sample claim is about.
Instance sample_line() { return {.points = {{0, 0}, {4, 0}, {10, 0}}, .weights = {"0.1"}}; }

}  // namespace

BOOST_AUTO_TEST_SUITE(samples)

BOOST_AUTO_TEST_CASE(certificates_of_version_1_keep_the_verdicts_in_their_names) {
  std::set<std::string> kinds;
  for (const std::filesystem::path& path : samples_in("certificates-1")) {
    std::ifstream in(path, std::ios::binary);
    const checker::Report report = expect_sound_verdict(std::string(std::istreambuf_iterator<char>(in), {}));
    const std::string kind = report.question + "-" + std::string(checker::name(report.status)) + "-" + report.metric;
    BOOST_TEST(path.filename().string().starts_with(kind), path << ": " << summary(report));
    kinds.insert(kind);
  }
  // Three statuses of `solve`, one of `center` and two of `decide`.
  BOOST_TEST(kinds.size() == 6 * all_metrics.size());
}

BOOST_AUTO_TEST_CASE(certificates_of_version_2_keep_the_verdicts_in_their_names) {
  std::set<std::string> kinds;
  for (const std::filesystem::path& path : samples_in("certificates-2")) {
    std::ifstream in(path, std::ios::binary);
    const std::string text(std::istreambuf_iterator<char>(in), {});
    const checker::Report report = expect_sound_verdict(text);
    const std::string kind = report.question + "-" + std::string(checker::name(report.status)) + "-" + report.metric;
    BOOST_TEST((text.starts_with("covrad-certificate 2") && path.filename().string().starts_with(kind)), path);
    kinds.insert(kind);
  }
  // The same six, under five metrics. Under Lp nothing is optimal, and `center` is bounded.
  BOOST_TEST(kinds.size() == 6 * 5 - 1);
}

BOOST_AUTO_TEST_CASE(instances_keep_their_points) {
  for (const std::filesystem::path& path : samples_in("instances")) {
    const io::InstanceFile file = io::read_instance(path, {.coordinates = io::Coordinates::planar});
    Instance expected = sample_line();
    if (file.format != io::Format::json) expected.weights = {};
    BOOST_TEST(same_instance(file.instance, expected), path);
  }
}

BOOST_AUTO_TEST_CASE(a_weights_file_keeps_its_weights) {
  BOOST_TEST(same_instance({.weights = io::read_weights(samples_dir / "weights.txt").weights},
                           {.weights = {"0.5", "1/3", 2, "1.5", "1.5"}}));
}

BOOST_AUTO_TEST_CASE(claims_keep_the_verdicts_in_their_names) {
  for (const std::filesystem::path& path : samples_in("claims")) {
    const std::string_view verdict = to_string(audit(sample_line(), io::read_claim(path)).verdict);
    BOOST_TEST(path.filename().string().starts_with(verdict), path << ": " << verdict);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::support
