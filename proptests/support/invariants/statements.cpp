#include "support/invariants/statements.hpp"

#include <algorithm>

#include "covrad/testing/oracle.hpp"
#include "support/invariants/expect.hpp"
#include "support/invariants/lines.hpp"
#include "testing/src/polar.hpp"

namespace covrad::support {
namespace {

constexpr std::size_t most_points_to_enumerate = 8;

/// The lines that follow `keyword count`.
Lines section(const Lines& lines, std::string_view keyword) {
  const std::size_t head = find_line(lines, keyword);
  Lines body;
  for (std::size_t i = 1; i <= std::stoul(lines.at(head).at(1)); ++i) body.push_back(lines.at(head + i));
  return body;
}

Number number_from(const std::string& token) { return value_of(token).a(); }

std::vector<testing::Coordinates> rows_from(const Lines& lines) {
  std::vector<testing::Coordinates> rows;
  for (const Line& line : lines) {
    rows.emplace_back();
    for (const std::string& token : line) rows.back().push_back(value_of(token).a());
  }
  return rows;
}

bool same_numbers(const Numbers& left, const Numbers& right) {
  if (left.size() != right.size()) return false;
  for (std::size_t i = 0; i < left.size(); ++i) {
    if (left[i] != right[i]) return false;
  }
  return true;
}

Surd surd_of(const checker::Surd& value) { return {value.a, value.b, value.d}; }

void expect_well_formed(const checker::Rejection& rejection, std::string_view text) {
  std::size_t lines = 1;
  for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n', end + 1)) ++lines;
  COVRAD_EXPECT(rejection.line >= 1 && rejection.line <= lines + 1);
  COVRAD_EXPECT(!rejection.condition.empty() && !rejection.reason.empty());
  COVRAD_EXPECT(std::all_of(rejection.reason.begin(), rejection.reason.end(),
                            [](char letter) { return letter >= ' ' && letter <= '~'; }));
}

checker::Status status_of(const Statement& statement) {
  if (statement.question == "center" && statement.version == 1) return checker::Status::optimal;
  if (!statement.lower_bound_squared) return checker::Status::feasible;
  if (statement.question == "decide") return checker::Status::infeasible;
  return statement.lower_bound_squared == statement.radius_squared ? checker::Status::optimal
                                                                   : checker::Status::bounded;
}

void expect_reported(const Statement& statement, const checker::Report& report) {
  COVRAD_EXPECT(report.status == status_of(statement));
  COVRAD_EXPECT(report.settled == (statement.question == "decide" || report.status == checker::Status::optimal));
  COVRAD_EXPECT(report.question == statement.question && report.metric == statement.metric);
  COVRAD_EXPECT(report.instance.dimension == statement.instance.points.dimension());
  COVRAD_EXPECT(report.instance.point_count == statement.instance.points.size());
  COVRAD_EXPECT(statement.radius_squared == (statement.question == "decide"
                                                 ? Surd(report.radius.value()) * report.radius.value()
                                                 : surd_of(report.radius_squared.value())));
  if (statement.lower_bound_squared) {
    COVRAD_EXPECT(statement.lower_bound_squared == surd_of(report.lower_bound_squared.value()));
  }
  Position position;
  for (const checker::Surd& coordinate : report.position) position.push_back(surd_of(coordinate));
  COVRAD_EXPECT(statement.center.value_or(Position{}) == position);
  COVRAD_EXPECT(report.center.has_value() == (position.size() == 2));
  if (report.center) COVRAD_EXPECT(position == Position{surd_of(report.center->x), surd_of(report.center->y)});
}

void expect_true(const Statement& statement) {
  const Instance& instance = statement.instance;
  const auto is_reached = [&](const Surd& cost) { return is_within(instance, cost, statement.radius_squared); };
  if (statement.question == "center") {
    const Surd bound = statement.lower_bound_squared.value_or(statement.radius_squared);
    COVRAD_EXPECT(bound <= testing::exhaustive_weighted_center(instance).radius_squared);
    COVRAD_EXPECT(is_reached(testing::fixed_cost_squared_at(instance, statement.center.value())));
    return;
  }
  if (statement.center) {
    COVRAD_EXPECT(is_reached(testing::exhaustive_cost_squared_at(instance, *statement.center)));
  }
  if (statement.assignment) {
    const Instance fixed = testing::with_assignment(instance, *statement.assignment);
    COVRAD_EXPECT(is_reached(testing::fixed_cost_squared_at(fixed, statement.center.value())));
    if (statement.question == "solve" && statement.version == 1) {
      COVRAD_EXPECT(testing::exhaustive_weighted_center(fixed).radius_squared == statement.radius_squared);
    }
  }
  if (statement.lower_bound_squared) {
    const Surd optimum = testing::exhaustive_optimum(instance).radius_squared;
    COVRAD_EXPECT(*statement.lower_bound_squared <= optimum);
    COVRAD_EXPECT(statement.question != "decide" || statement.radius_squared < optimum);
  }
}

/// The format has no limits on the dimension and the ball, but the oracle has those of an Instance.
bool can_enumerate(const Instance& instance) {
  const std::size_t most = instance.metric == Metric::l2 ? Instance::max_center_dimension : Instance::max_dimension;
  return instance.points.size() <= most_points_to_enumerate && instance.points.dimension() <= most &&
         instance.ball.size() <= Instance::max_ball_points;
}

std::optional<Statement> statement_within_limits(std::string_view text) {
  try {
    return statement_of(text);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

Statement statement_of(std::string_view text) {
  const Lines lines = split_lines(text.substr(0, text.find("\nbox ")));
  const auto has = [&](std::string_view keyword) { return find_line(lines, keyword) < lines.size(); };
  const auto token = [&](std::string_view keyword, std::size_t index = 1) {
    return lines.at(find_line(lines, keyword)).at(index);
  };
  const Rational d = field_of(lines);

  Statement statement;
  statement.question = token("question");
  statement.version = std::stoi(token("covrad-certificate"));
  statement.metric = token("metric");
  statement.instance = {.points = Points::from_rows(rows_from(section(lines, "points"))),
                        .metric = Metric::polytope,
                        .default_weight = number_from(token("default-weight"))};
  if (statement.metric == "polytope") {
    statement.instance.ball = Points::from_rows(testing::polar_corners(rows_from(section(lines, "facets"))));
  } else {
    set_metric(statement.instance, statement.metric);
  }
  for (const Line& line : section(lines, "weights")) statement.instance.weights.push_back(number_from(line.at(0)));
  statement.radius_squared =
      has("radius") ? value_of(token("radius")) * value_of(token("radius")) : value_of(token("radius-squared"), d);
  if (has("lower-bound-squared")) statement.lower_bound_squared = value_of(token("lower-bound-squared"), d);
  if (has("center")) {
    const Line& line = lines[find_line(lines, "center")];
    statement.center.emplace();
    for (std::size_t i = 1; i < line.size(); ++i) statement.center->push_back(value_of(line[i], d));
  }
  if (has("assignment")) {
    statement.assignment.emplace();
    for (const Line& line : section(lines, "assignment")) {
      statement.assignment->push_back({std::stoul(line.at(0)) - 1, number_from(line.at(1))});
    }
  }
  return statement;
}

bool same_instance(const Instance& left, const Instance& right) {
  if (left.points.dimension() != right.points.dimension() || left.metric != right.metric) return false;
  for (std::size_t axis = 0; axis < left.points.dimension(); ++axis) {
    if (!same_numbers(left.points.column(axis), right.points.column(axis))) return false;
  }
  const auto facets = [](const Instance& instance) { return testing::polar_corners(testing::rows_of(instance.ball)); };
  return same_numbers(left.weights, right.weights) && left.default_weight == right.default_weight &&
         (left.metric != Metric::lp || left.exponent == right.exponent) &&
         (left.metric != Metric::polytope || facets(left) == facets(right));
}

bool is_within(const Instance& instance, const Surd& cost_squared, const Surd& radius_squared) {
  const Rational error = Number(instance.metric == Metric::lp ? "3e-40" : "0").rational();
  return cost_squared <= radius_squared + radius_squared * error;
}

std::string summary(const checker::Report& report) {
  std::string status(checker::name(report.status));
  if (!report.rejection) return status;
  return status + " at line " + std::to_string(report.rejection->line) + " for " + report.rejection->condition + ": " +
         report.rejection->reason;
}

void expect_filter_agrees(std::string_view text, const checker::Report& report) {
  const checker::Report exact = checker::check(text, {.exact_only = true, .threads = 1});
  // The two ways do different amounts of work, so only one may reach a limit.
  for (const checker::Report* either : {&report, &exact}) {
    if (either->rejection && either->rejection->condition == "limit") return;
  }
  expect(summary(exact) == summary(report),
         "one verdict, not " + summary(report) + " with the filter and " + summary(exact) + " without");
}

checker::Report expect_sound_verdict(std::string_view text) {
  checker::Report report = checker::check(text, {.threads = 1});
  try {
    expect_filter_agrees(text, report);
    COVRAD_EXPECT(report.rejection.has_value() == (report.status == checker::Status::rejected));
    if (report.rejection) {
      COVRAD_EXPECT(!report.settled);
      expect_well_formed(*report.rejection, text);
    } else if (const std::optional<Statement> statement = statement_within_limits(text)) {
      expect_reported(*statement, report);
      if (can_enumerate(statement->instance)) expect_true(*statement);
    }
  } catch (const std::exception& error) {
    throw std::logic_error(std::string(error.what()) + "\nfor the certificate\n" + std::string(text));
  }
  return report;
}

}  // namespace covrad::support
