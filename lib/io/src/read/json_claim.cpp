#include "read/json_claim.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "read/limits.hpp"
#include "read/names.hpp"
#include "read/point_list.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

/// An object's members that are not null, each with a reader at its value.
class Members {
 public:
  Members(JsonReader& json, std::string_view what) : start_(json), what_(what) {
    json.members(what, [&](const std::string& key) {
      keys_.push_back(key);
      if (!json.take_null()) values_.emplace(key == "centre" ? "center" : key, json.skip());
    });
  }

  [[nodiscard]] const std::vector<std::string>& keys() const { return keys_; }

  JsonReader* find(const std::string& key) {
    const auto found = values_.find(key);
    return found == values_.end() ? nullptr : &found->second;
  }

  JsonReader& at(const std::string& key) {
    JsonReader* value = find(key);
    if (value == nullptr) fail(fmt::format("has no \"{}\"", key));
    return *value;
  }

  [[noreturn]] void fail(std::string_view cause) { start_.fail(fmt::format("{} {}", what_, cause)); }

 private:
  JsonReader start_;
  std::string_view what_;
  std::vector<std::string> keys_;
  std::map<std::string, JsonReader> values_;
};

/// An audit's time grows with a claim's digits, so the claim may have only as many as the instance can call for.
std::size_t most_exact_digits(const Instance& instance) {
  if (instance.points.empty()) return exact_digits_per_digit * (Number::max_digits + Number::max_exponent);
  std::size_t longest = 0;
  const Numbers default_weight{instance.default_weight};
  std::vector<const Numbers*> lists{&instance.weights, &default_weight};
  for (const Points* points : {&instance.points, &instance.ball}) {
    for (std::size_t axis = 0; axis < points->dimension(); ++axis) lists.push_back(&points->column(axis));
  }
  for (const Numbers* numbers : lists) {
    for (const Number& number : *numbers) {
      const Rational value = number.rational();
      longest =
          std::max({longest, mpz_sizeinbase(value.get_num_mpz_t(), 10), mpz_sizeinbase(value.get_den_mpz_t(), 10)});
    }
  }
  // The determinators have (d + 1)² numbers, each of which adds a bounded degree. This grows faster.
  const std::size_t dimension = std::max<std::size_t>(instance.points.dimension(), 2);
  return std::max(least_exact_digits, exact_digits_per_digit * longest * (dimension * (dimension - 1) / 2));
}

/// An integer or a fraction here may be far longer than a Number.
Rational read_exact_rational(JsonReader& json, const Instance& instance) {
  JsonReader before = json;
  const std::string text = json.scalar("an exact value");
  std::string_view rest = text;
  const bool negative = take(rest, "-");
  const std::string_view numerator = rest.substr(0, rest.find('/'));
  rest.remove_prefix(numerator.size());
  const std::string_view denominator = take(rest, "/") ? rest : "1";
  if (!is_digits(numerator) || !is_digits(denominator)) return before.number("the exact value").rational();
  if (const std::size_t digits = std::max(numerator.size(), denominator.size());
      digits > least_exact_digits && digits > most_exact_digits(instance)) {
    before.fail(fmt::format("an exact value has more than {} digits, which no solution of the instance needs",
                            most_exact_digits(instance)));
  }
  Rational value(mpz_class(std::string(numerator), 10), mpz_class(std::string(denominator), 10));
  if (sgn(value.get_den()) == 0) before.fail(quote(text) + " has the denominator 0");
  value.canonicalize();
  return negative ? Rational(-value) : value;
}

Surd read_surd(JsonReader& json, const Instance& instance) {
  if (json.peek() != '{') return {read_exact_rational(json, instance)};
  Members surd(json, "an exact value");
  const Rational a = read_exact_rational(surd.at("a"), instance);
  if (surd.find("b") == nullptr && surd.find("d") == nullptr) return {a};
  const Rational b = read_exact_rational(surd.at("b"), instance);
  const Rational d = read_exact_rational(surd.at("d"), instance);
  if (sgn(d) < 0) surd.fail("has a negative \"d\"");
  return {a, b, d};
}

void check_center_dimension(JsonReader start, std::size_t count, const Instance& instance) {
  if (instance.points.empty() || count == instance.points.dimension()) return;
  start.fail(fmt::format("the center has {}, but the points have {}", count_of_coordinates(count),
                         instance.points.dimension()));
}

Numbers read_center(JsonReader& json, const Instance& instance) {
  const JsonReader start = json;
  std::vector<Number> center;
  json.point("the center", center);
  check_center_dimension(start, center.size(), instance);
  return Numbers(center);
}

Position read_exact_center(JsonReader& json, const Instance& instance) {
  JsonReader start = json;
  Position center;
  json.items("the exact center", [&] {
    if (center.size() == Instance::max_center_dimension) {
      start.fail(fmt::format("the exact center has more than {} coordinates", center.size()));
    }
    center.push_back(read_surd(json, instance));
  });
  if (center.empty()) start.fail("the exact center has no coordinates");
  check_center_dimension(start, center.size(), instance);
  return center;
}

void read_exact(Source& source, JsonReader& json, const Instance& instance, Claim& claim) {
  const JsonReader start = json;
  Members exact(json, "\"exact\"");
  if (JsonReader* value = exact.find("radius_squared")) claim.exact_radius_squared = read_surd(*value, instance);
  JsonReader* list = exact.find("center");
  if (list != nullptr && list->peek() != '[') list = nullptr;
  if (list != nullptr) claim.set_exact_position(read_exact_center(*list, instance));
  if (exact.find("x") != nullptr || exact.find("y") != nullptr) {
    const Position center{read_surd(exact.at("x"), instance), read_surd(exact.at("y"), instance)};
    check_center_dimension(start, center.size(), instance);
    if (claim.exact_position().value_or(center) != center)
      source.warn("\"exact\" has a center other than its x and y, which are judged");
    claim.set_exact_position(center);
  }
  if (!exact.keys().empty() && !claim.exact_radius_squared && !claim.exact_position()) {
    exact.fail("has none of radius_squared, center, x and y");
  }
  std::vector<std::string> others = exact.keys();
  std::erase_if(others, [&](const std::string& key) {
    return is_one_of(key, {"radius_squared", "x", "y"}) || (list != nullptr && is_one_of(key, {"center", "centre"}));
  });
  if (!others.empty())
    source.warn(list_names(others) + " is ignored; \"exact\" has radius_squared, and a list as center or x and y");
}

ClaimedAssignment read_claimed_assignment(JsonReader& json) {
  std::vector<ClaimedPlacement> placements;
  Numbers weights;
  json.items("\"assignment\"", [&] {
    if (weights.empty() && (json.peek() == '{' || !placements.empty())) {
      Members placement(json, "an item of the assignment");
      placements.push_back({placement.at("point").number("the point"), placement.at("weight").number("the weight")});
    } else {
      weights.push_back(json.number("the assignment's weight"));
    }
  });
  if (weights.empty()) return placements;
  return weights;
}

/// A rounded value beside an exact one may be printed with more digits than a Number takes, and is then left out.
template <class Read>
void read_rounded(JsonReader* json, bool has_exact, const Read& read) {
  try {
    if (json != nullptr) read(*json);
  } catch (const InputError&) {
    if (!has_exact) throw;
  }
}

/// Whether at most two letters must be added, dropped or changed.
bool is_misspelling(std::string_view key, std::string_view word) {
  if (key.size() > word.size() + 2) return false;
  std::vector<std::size_t> edits(word.size() + 1);
  std::iota(edits.begin(), edits.end(), std::size_t{0});
  for (const char letter : key) {
    std::size_t diagonal = edits[0]++;
    for (std::size_t i = 1; i < edits.size(); ++i) {
      const std::size_t least = std::min({edits[i] + 1, edits[i - 1] + 1, diagonal + (letter == word[i - 1] ? 0 : 1)});
      diagonal = std::exchange(edits[i], least);
    }
  }
  return edits.back() <= 2;
}

/// The part that the claim lacks and that the key seems meant as, or empty.
std::string_view part_meant_by(const std::string& key, const Claim& claim) {
  const auto is_like = [&](std::string_view word, std::string_view stem) {
    return is_misspelling(key, word) || key.find(stem) != std::string::npos;
  };
  const Role role = meaning_of(key).role;
  const bool is_radius = is_like("radius", "radius") || is_one_of(key, {"r", "r2", "rad", "diameter"});
  if (is_radius && !claim.radius && !claim.exact_radius_squared) return "radius";
  const bool is_center = is_like("center", "center") || key.starts_with("centr") || role == Role::x ||
                         role == Role::y || role == Role::longitude || role == Role::latitude ||
                         is_one_of(key, {"c", "cx", "cy", "xy", "location", "position"});
  if (is_center && !claim.position() && !claim.exact_position()) return "center";
  const bool is_assignment = is_like("assignment", "assign") || role == Role::weight || role == Role::speed ||
                             is_one_of(key, {"placement", "placements", "permutation", "allocation"});
  return is_assignment && !claim.assignment ? "assignment" : "";
}

/// Other keys are free for a solver's own notes, but a misnamed part would be completed in the claim's favour.
void warn_of_claim_keys(Source& source, Members& members, const Claim& claim) {
  std::map<std::string_view, std::vector<std::string>> suspects;
  for (const std::string& key : members.keys()) {
    if (members.find(key) == nullptr) continue;
    if (const std::string_view part = part_meant_by(key, claim); !part.empty()) suspects[part].push_back(key);
  }
  for (const auto& [part, keys] : suspects) {
    source.warn(fmt::format("{} {} not judged, and the claim has no \"{}\"", list_names(keys),
                            keys.size() == 1 ? "is" : "are", part));
  }
}

/// `l1.5` and `l3/2` are the same.
bool names_metric_of(const std::string& name, const Instance& instance) {
  if (name == metric_name(instance)) return true;
  try {
    Instance named;
    set_metric(named, name);
    return named.metric == instance.metric && (named.metric != Metric::lp || named.exponent == instance.exponent);
  } catch (const InputError&) {
    return false;
  }
}

void warn_of_claim_metric(Source& source, JsonReader* json, const Instance& instance) {
  if (json == nullptr || json->peek() != '"') return;
  const std::string name = json->scalar("\"metric\"");
  if (names_metric_of(lower(trim(name)), instance)) return;
  source.warn(fmt::format("the claim's metric is {}, but it is judged under {} (see --metric)", quote(name),
                          metric_name(instance)));
}

}  // namespace

Claim read_json_claim(Source& source, JsonReader& json, const Instance& instance) {
  Members members(json, "the claim");
  const auto is_known = [](const std::string& key) {
    return is_one_of(key, {"radius", "center", "centre", "assignment", "exact"});
  };
  if (!members.keys().empty() && std::ranges::none_of(members.keys(), is_known)) {
    members.fail("has none of radius, center and assignment, but " + list_names(members.keys()));
  }
  if (std::ranges::count_if(members.keys(), [](const std::string& k) { return k == "center" || k == "centre"; }) > 1) {
    members.fail("has both a center and a centre");
  }
  Claim claim;
  if (JsonReader* exact = members.find("exact")) read_exact(source, *exact, instance, claim);
  read_rounded(members.find("radius"), claim.exact_radius_squared.has_value(),
               [&](JsonReader& value) { claim.radius = value.number("the radius"); });
  read_rounded(members.find("center"), claim.exact_position().has_value(),
               [&](JsonReader& value) { claim.set_position(read_center(value, instance)); });
  if (JsonReader* assignment = members.find("assignment")) claim.assignment = read_claimed_assignment(*assignment);
  warn_of_claim_keys(source, members, claim);
  warn_of_claim_metric(source, members.find("metric"), instance);
  return claim;
}

}  // namespace covrad::io::reading
