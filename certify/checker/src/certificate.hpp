// A certificate as read, up to its proof. The proof is checked as it is read, and never held whole.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "../include/covrad/checker.hpp"
#include "gauge.hpp"
#include "metric.hpp"
#include "number.hpp"
#include "reader.hpp"
#include "sites.hpp"

namespace covrad::checker {

struct WeightedPoint {
  std::uint32_t point;  ///< Counted from 0.
  std::string_view weight;
};

/// The determinators, or the assignment.
struct Listing {
  std::size_t line = 0;  ///< Of the count.
  std::vector<WeightedPoint> entries;

  [[nodiscard]] std::size_t line_of(std::size_t entry) const { return line + 1 + entry; }
};

struct Solution {
  std::size_t line = 0;  ///< Of the center.
  Vector center;         ///< As written.
  Listing determinators;
  std::optional<Listing> assignment;
};

/// Its numbers point to its field, so it is filled in place and never moved.
struct Certificate {
  std::uint32_t version = 0;
  std::string_view question;
  std::string_view metric_name;
  const Metric* metric = nullptr;  ///< In format 1.
  format2::Gauge gauge;            ///< In format 2.
  mpz_class field;
  InstanceText instance;
  PointLines lines;
  std::optional<Number> radius;
  Number radius_squared;  ///< ρ, which is R² for `decide`.
  std::optional<Solution> solution;
  std::optional<Number> lower_bound_squared;  ///< If present, the reader stands before the box or the balance.
};

/// These two check the conditions on the file and the instance, and `bound-range`. The lines of the points come
/// between.
void read_header(Reader& reader, Certificate& certificate);
void read_weights_and_answer(Reader& reader, Certificate& certificate);

Number read_surd(Reader& reader, const mpz_class& field);

}  // namespace covrad::checker
