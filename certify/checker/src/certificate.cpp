#include "certificate.hpp"

#include "failure.hpp"

namespace covrad::checker {
namespace {

void read_metric_and_dimension(Reader& reader, Certificate& certificate) {
  reader.expect("metric");
  const std::string_view name = reader.word();
  if (certificate.version == 1) {
    certificate.metric = find_metric(name);
    reader.require(certificate.metric != nullptr, "syntax", "unknown metric");
  } else {
    certificate.gauge = format2::named_gauge(name, reader);
  }
  certificate.metric_name = name;

  reader.expect("dimension");
  const std::size_t dimension = certificate.instance.dimension = reader.count();
  reader.require(certificate.version != 1 || dimension == 2, "dimension", "only dimension 2 is known");
  reader.require(dimension != 0, "dimension", "the dimension is 0");
  if (dimension > format2::max_dimension) refuse(reader.line(), "the dimension is above 32");
}

void read_field(Reader& reader, Certificate& certificate) {
  reader.expect("field");
  certificate.field = value_of(reader.digits()).a;
  if (certificate.field == 0) return;
  const bool allows_surds =
      certificate.version == 1 ? certificate.metric->allows_surds() : certificate.gauge.norm == format2::Norm::l2;
  reader.require(allows_surds, "field", "this metric needs the field 0");
  reader.require(mpz_perfect_square_p(certificate.field.get_mpz_t()) == 0, "field", "D is a square");
}

std::string_view read_weight(Reader& reader) {
  const std::string_view weight = reader.number();
  reader.require(weight.front() != '-' && !is_zero(weight), "weight-positive", "the weight is not positive");
  return weight;
}

// No count is trusted with memory: lists grow only as their lines arrive.
void read_weights(Reader& reader, bool has_fixed_weights, InstanceText& instance) {
  reader.expect("weights");
  const std::size_t count = reader.count();
  reader.require(count <= instance.point_count, "weight-count", "there are more weights than points");
  reader.require(!has_fixed_weights || count == instance.point_count, "weight-count", "a point has no weight");
  while (instance.weights.size() < count) {
    reader.next_line();
    instance.weights.push_back(read_weight(reader));
  }
  reader.expect("default-weight");
  instance.default_weight = read_weight(reader);
}

void read_radius(Reader& reader, Certificate& certificate) {
  if (certificate.question == "decide") {
    reader.expect("radius");
    certificate.radius = value_of(reader.number());
    reader.require(sign(*certificate.radius) >= 0, "radius-sign", "the radius is negative");
    certificate.radius_squared = square(*certificate.radius);
  } else {
    reader.expect("radius-squared");
    certificate.radius_squared = read_surd(reader, certificate.field);
    reader.require(sign(certificate.radius_squared) >= 0, "radius-sign", "the squared radius is negative");
  }
}

Listing read_listing(Reader& reader, std::string_view keyword, std::size_t point_count) {
  reader.expect(keyword);
  Listing listing{reader.line(), {}};
  for (std::uint32_t left = reader.count(); left > 0; --left) {
    reader.next_line();
    const std::uint32_t point = reader.point_index(point_count);
    listing.entries.push_back({point, reader.number()});
  }
  return listing;
}

Solution read_solution(Reader& reader, const Certificate& certificate) {
  const std::size_t point_count = certificate.instance.point_count;
  Solution solution;
  reader.expect("center");
  solution.line = reader.line();
  solution.center.resize(certificate.instance.dimension);
  for (Number& x : solution.center) x = read_surd(reader, certificate.field);
  if (certificate.version == 1 && certificate.question != "decide") {
    solution.determinators = read_listing(reader, "determinators", point_count);
  }
  if (certificate.question != "center" && reader.rest().starts_with("assignment")) {
    solution.assignment = read_listing(reader, "assignment", point_count);
  }
  return solution;
}

Number read_lower_bound(Reader& reader, const Certificate& certificate) {
  reader.expect("lower-bound-squared");
  Number bound = read_surd(reader, certificate.field);
  reader.require(sign(bound) >= 0, "bound-range", "the lower bound is negative");
  const bool exceeds_radius = compare(bound, certificate.radius_squared) > 0;
  if (certificate.question == "decide") {
    reader.require(exceeds_radius, "bound-range", "the lower bound is not above the radius");
  } else {
    reader.require(!exceeds_radius, "bound-range", "the lower bound is above the radius");
  }
  return bound;
}

void read_answer(Reader& reader, Certificate& certificate) {
  read_radius(reader, certificate);
  const auto proof_follows = [&] { return reader.rest().starts_with("lower-bound-squared"); };
  if (certificate.question == "decide" && proof_follows()) {
    certificate.lower_bound_squared = read_lower_bound(reader, certificate);
    return;
  }
  certificate.solution = read_solution(reader, certificate);
  const bool has_balance = certificate.question == "center" && certificate.version == 2;
  if (has_balance || (certificate.question == "solve" && proof_follows())) {
    certificate.lower_bound_squared = read_lower_bound(reader, certificate);
  }
}

}  // namespace

Number read_surd(Reader& reader, const mpz_class& field) { return value_of(reader.surd(field != 0), &field); }

void read_header(Reader& reader, Certificate& certificate) {
  reader.expect("covrad-certificate");
  certificate.version = reader.count();
  reader.require(certificate.version == 1 || certificate.version == 2, "version", "only versions 1 and 2 are known");

  reader.expect("question");
  const std::string_view question = reader.word();
  reader.require(question == "solve" || question == "center" || question == "decide", "syntax", "unknown question");
  certificate.question = question;

  read_metric_and_dimension(reader, certificate);
  read_field(reader, certificate);
  InstanceText& instance = certificate.instance;
  if (certificate.gauge.norm == format2::Norm::polytope) format2::read_facets(reader, certificate.gauge, instance);
  reader.expect("points");
  instance.point_count = reader.count();
  reader.require(instance.point_count >= 1, "point-count", "there are no points");
}

void read_weights_and_answer(Reader& reader, Certificate& certificate) {
  certificate.instance.point_lines = {certificate.lines.starts.front(), certificate.lines.starts.back()};
  read_weights(reader, certificate.question == "center", certificate.instance);
  read_answer(reader, certificate);
  if (!certificate.lower_bound_squared) reader.expect_end();
}

}  // namespace covrad::checker
