#include "support/cases.hpp"

#include <fstream>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "support/shared.hpp"

namespace covrad::support {
namespace {

std::vector<nlohmann::json> json_lines(const std::filesystem::path& path) {
  std::ifstream in(path);
  if (!in) throw std::runtime_error("cannot read " + path.string());
  std::vector<nlohmann::json> lines;
  for (std::string line; std::getline(in, line);) lines.push_back(nlohmann::json::parse(line));
  return lines;
}

Number quoted_number(const nlohmann::json& value) { return value.get<std::string>(); }

Points quoted_points(const nlohmann::json& rows) {
  return Points::from_rows(rows.get<std::vector<std::vector<std::string>>>());
}

/// Under L2.
Instance quoted_instance(const nlohmann::json& line) {
  return {quoted_points(line.at("points")), Numbers(line.at("weights").get<std::vector<std::string>>())};
}

std::string case_name(const std::string& file, std::size_t line, const Instance& instance) {
  return file + ", line " + std::to_string(line) + ", under " + metric_name(instance);
}

}  // namespace

Instance SmallCase::under(Metric metric) const {
  Instance result = instance;
  result.metric = metric;
  return result;
}

bool SmallCase::has_optimum(Metric metric, const Surd& radius_squared) const {
  if (metric == Metric::l2) return Number(sqrt_decimal(radius_squared, 40)) == l2;
  const Surd radius = (metric == Metric::l1 ? l1 : linf).rational();
  return radius * radius == radius_squared;
}

std::vector<SmallCase> small_cases() {
  std::vector<SmallCase> cases;
  for (const nlohmann::json& line : json_lines(COVRAD_REFERENCE_DIR "/small.jsonl")) {
    cases.push_back({cases.size() + 1, quoted_instance(line), quoted_number(line.at("l2")),
                     quoted_number(line.at("l1")), quoted_number(line.at("linf")),
                     line.at("centers").get<std::size_t>()});
  }
  return cases;
}

bool SpaceCase::is_between(const Surd& lower_bound_squared, const Surd& radius_squared) const {
  if (instance.metric == Metric::l2 || instance.metric == Metric::lp) {
    const int digits = instance.metric == Metric::l2 ? 40 : 20;
    return Number(sqrt_decimal(lower_bound_squared, digits)) <= radius &&
           radius <= Number(sqrt_decimal(radius_squared, digits));
  }
  const Surd square = Surd(radius.rational()) * radius.rational();
  return lower_bound_squared <= square && square <= radius_squared;
}

std::vector<SpaceCase> space_cases() {
  std::vector<SpaceCase> cases;
  std::size_t number = 0;
  for (const nlohmann::json& line : json_lines(COVRAD_REFERENCE_DIR "/spaces.jsonl")) {
    Instance instance = quoted_instance(line);
    ++number;
    for (const Metric metric : {Metric::l2, Metric::l1, Metric::linf, Metric::polytope}) {
      instance.metric = metric;
      if (metric == Metric::polytope) instance.ball = quoted_points(line.at("ball"));
      cases.push_back(
          {case_name("spaces.jsonl", number, instance), instance, quoted_number(line.at(metric_name(instance)))});
    }
  }
  return cases;
}

std::vector<SpaceCase> lp_cases() {
  std::vector<SpaceCase> cases;
  for (const nlohmann::json& line : json_lines(COVRAD_REFERENCE_DIR "/lp.jsonl")) {
    Instance instance = quoted_instance(line);
    set_metric(instance, line.at("metric").get<std::string>());
    cases.push_back({case_name("lp.jsonl", cases.size() + 1, instance), instance, quoted_number(line.at("radius"))});
  }
  return cases;
}

std::vector<RealCase> real_cases() {
  std::vector<RealCase> cases;
  for (const nlohmann::json& line : json_lines(shared_dir() / "cases" / "real.jsonl")) {
    const nlohmann::json heuristic = line.value("heuristic", nlohmann::json());
    cases.push_back({cases.size() + 1, shared_dir() / "data" / line.at("file").get<std::string>(),
                     line.at("weights").get<std::string>(), line.at("radius").get<double>(),
                     heuristic.is_null() ? "" : heuristic.dump()});
  }
  return cases;
}

}  // namespace covrad::support
