// The whole check, from text to report.
#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "failure.hpp"
#include "prepared.hpp"
#include "space.hpp"

namespace covrad::checker {
namespace {

constexpr double no_limit = 0x1p62;

/// An effort that is negative or NaN allows nothing.
std::uint64_t limit_of(double base, double effort) {
  return effort > 0 ? static_cast<std::uint64_t>(std::min(base * effort, no_limit)) : 0;
}

// It grows as the size to the power 3/2, since each of about n leaves may have to look at √n nodes of the k-d tree.
Work work_limit(std::size_t bytes, const Options& options) {
  const double megabytes = static_cast<double>(bytes) / 1e6;
  return options.exact_only ? limit_of(no_limit, 1)
                            : limit_of(3e9 + 5e8 * megabytes * std::sqrt(megabytes), options.effort);
}

std::size_t cell_memory_limit(std::size_t bytes, const Options& options) {
  return limit_of(256e6 + 8 * static_cast<double>(bytes), options.effort);
}

Surd surd_of(const Number& x) {
  return {fraction_of(x), fraction_of({x.b, {}, x.den}), x.b == 0 ? mpz_class(0) : *x.field};
}

/// The result points to `x.d`.
Number number_of(const Surd& x) {
  return {x.a.get_num() * x.b.get_den(), x.b.get_num() * x.a.get_den(), x.a.get_den() * x.b.get_den(),
          x.b == 0 ? nullptr : &x.d};
}

bool is_within_gap(const Surd& radius_squared, const Surd& lower_bound_squared, const mpq_class& gap) {
  if (sgn(gap) <= 0) return false;
  // The arithmetic needs a limit to draw on. These are a few products of numbers that check() could afford.
  WorkLimit work(limit_of(no_limit, 1));
  const Number factor = {gap.get_den() + gap.get_num(), {}, gap.get_den()};
  return compare(number_of(radius_squared), number_of(lower_bound_squared) * square(factor)) <= 0;
}

Status status_of(const Certificate& certificate) {
  if (!certificate.solution) return Status::infeasible;
  if (!certificate.lower_bound_squared) return certificate.question == "center" ? Status::optimal : Status::feasible;
  return compare(*certificate.lower_bound_squared, certificate.radius_squared) == 0 ? Status::optimal : Status::bounded;
}

Report report_of(Certificate& certificate) {
  Report report;
  report.status = status_of(certificate);
  report.settled = certificate.question == "decide" || report.status == Status::optimal;
  if (certificate.radius) {
    report.radius = surd_of(*certificate.radius).a;
  } else {
    report.radius_squared = surd_of(certificate.radius_squared);
  }
  if (certificate.lower_bound_squared) report.lower_bound_squared = surd_of(*certificate.lower_bound_squared);
  if (certificate.solution) {
    for (const Number& x : certificate.solution->center) report.position.push_back(surd_of(x));
    if (report.position.size() == 2) report.center = {report.position[0], report.position[1]};
  }
  report.instance = std::move(certificate.instance);
  return report;
}

void check_format_1(Reader& reader, Certificate& certificate, const Options& options, std::size_t cell_bytes) {
  std::vector<Site> sites = read_points(reader, certificate.instance.point_count, options, certificate.lines);
  read_weights_and_answer(reader, certificate);
  const PreparedInstance prepared(certificate, options);
  prepared.move_into_frame(sites);
  if (certificate.solution) check_solution(prepared, *certificate.solution, sites);
  if (certificate.lower_bound_squared) {
    check_proof(prepared, *certificate.lower_bound_squared, sites, reader, cell_bytes);
  }
}

void check_format_2(Reader& reader, Certificate& certificate, const Options& options) {
  const InstanceText& instance = certificate.instance;
  std::vector<double> coordinates =
      read_coordinates(reader, instance.point_count, instance.dimension, options, certificate.lines);
  read_weights_and_answer(reader, certificate);
  const format2::Space space(certificate, options);
  space.move_into_frame(coordinates);
  if (certificate.solution) format2::check_center(space, *certificate.solution, coordinates);
  if (certificate.question == "center") {
    format2::check_balance(space, reader);
  } else if (certificate.lower_bound_squared) {
    format2::check_tree(space, std::move(coordinates), reader);
  }
}

}  // namespace

Report check(std::string_view text, const Options& options) {
  const DefaultFloatingPoint floating_point;
  WorkLimit work(work_limit(text.size(), options));
  Reader reader(text);
  Certificate certificate;
  Report report;
  try {
    read_header(reader, certificate);
    if (certificate.version == 1) {
      check_format_1(reader, certificate, options, cell_memory_limit(text.size(), options));
    } else {
      check_format_2(reader, certificate, options);
    }
    report = report_of(certificate);
  } catch (const Failure& failure) {
    report.rejection = failure.rejection;
  } catch (const OutOfWork&) {
    report.rejection = past_effort(reader.line(), "checking up to here takes too much work for a file of this size");
  }
  report.question = certificate.question;
  report.metric = certificate.metric_name;
  return report;
}

Report with_gap(Report report, const mpq_class& gap) {
  if (report.status == Status::bounded && is_within_gap(*report.radius_squared, *report.lower_bound_squared, gap)) {
    report.status = Status::within_gap;
    report.settled = true;
  }
  return report;
}

}  // namespace covrad::checker
