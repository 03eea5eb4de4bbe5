#include "covrad/audit.hpp"
#include "covrad/errors.hpp"

namespace covrad {

std::string_view to_string(Verdict verdict) {
  switch (verdict) {
    case Verdict::invalid:
      return "invalid";
    case Verdict::infeasible:
      return "infeasible";
    case Verdict::suboptimal:
      return "suboptimal";
    case Verdict::optimal:
      return "optimal";
  }
  throw InputError("not a verdict");
}

std::string_view to_string(Finding::Kind kind) {
  using Kind = Finding::Kind;
  switch (kind) {
    case Kind::wrong_length:
      return "wrong_length";
    case Kind::no_such_point:
      return "no_such_point";
    case Kind::point_repeated:
      return "point_repeated";
    case Kind::unknown_weight:
      return "unknown_weight";
    case Kind::weight_repeated:
      return "weight_repeated";
    case Kind::weight_missing:
      return "weight_missing";
    case Kind::weight_moved:
      return "weight_moved";
    case Kind::point_uncovered:
      return "point_uncovered";
    case Kind::assignment_needs_more:
      return "assignment_needs_more";
    case Kind::below_optimum:
      return "below_optimum";
    case Kind::radius_overstated:
      return "radius_overstated";
    case Kind::assignment_not_best:
      return "assignment_not_best";
    case Kind::center_not_best:
      return "center_not_best";
    case Kind::local_optimum:
      return "local_optimum";
    case Kind::above_optimum:
      return "above_optimum";
    case Kind::exact_disagrees:
      return "exact_disagrees";
    case Kind::only_rounding:
      return "only_rounding";
    case Kind::squared_radius:
      return "squared_radius";
    case Kind::diameter:
      return "diameter";
    case Kind::weights_multiply:
      return "weights_multiply";
    case Kind::coordinates_swapped:
      return "coordinates_swapped";
    case Kind::numbered_from_zero:
      return "numbered_from_zero";
    case Kind::ball_reversed:
      return "ball_reversed";
    case Kind::weights_divide:
      return "weights_divide";
  }
  throw InputError("not a kind of finding");
}

}  // namespace covrad
