#include "io/read/json_claim.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

#include "io/read/limits.hpp"
#include "io/read/names.hpp"
#include "io/read/text.hpp"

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

/// An integer or a fraction here may be far longer than a Number.
Rational read_exact_rational(JsonReader& json) {
  JsonReader before = json;
  const std::string text = json.scalar("an exact value");
  std::string_view rest = text;
  const bool negative = take(rest, "-");
  const std::string_view numerator = rest.substr(0, rest.find('/'));
  rest.remove_prefix(numerator.size());
  const std::string_view denominator = take(rest, "/") ? rest : "1";
  if (!is_digits(numerator) || !is_digits(denominator)) return before.number("the exact value").rational();
  if (std::max(numerator.size(), denominator.size()) > max_exact_digits) {
    before.fail(fmt::format("an exact value has more than {} digits", max_exact_digits));
  }
  Rational value(mpz_class(std::string(numerator), 10), mpz_class(std::string(denominator), 10));
  if (sgn(value.get_den()) == 0) before.fail(quote(text) + " has the denominator 0");
  value.canonicalize();
  return negative ? Rational(-value) : value;
}

Surd read_surd(JsonReader& json) {
  if (json.peek() != '{') return {read_exact_rational(json)};
  Members surd(json, "an exact value");
  const Rational a = read_exact_rational(surd.at("a"));
  if (surd.find("b") == nullptr && surd.find("d") == nullptr) return {a};
  const Rational b = read_exact_rational(surd.at("b"));
  const Rational d = read_exact_rational(surd.at("d"));
  if (sgn(d) < 0) surd.fail("has a negative \"d\"");
  return {a, b, d};
}

void read_exact(JsonReader& json, Claim& claim) {
  Members exact(json, "\"exact\"");
  if (JsonReader* value = exact.find("radius_squared")) claim.exact_radius_squared = read_surd(*value);
  if (exact.find("x") != nullptr || exact.find("y") != nullptr) {
    claim.exact_center = Location{read_surd(exact.at("x")), read_surd(exact.at("y"))};
  }
  if (!exact.keys().empty() && !claim.exact_radius_squared && !claim.exact_center) {
    exact.fail("has none of radius_squared, x and y");
  }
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

}  // namespace

Claim read_json_claim(JsonReader& json) {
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
  if (JsonReader* exact = members.find("exact")) read_exact(*exact, claim);
  read_rounded(members.find("radius"), claim.exact_radius_squared.has_value(),
               [&](JsonReader& value) { claim.radius = value.number("the radius"); });
  read_rounded(members.find("center"), claim.exact_center.has_value(),
               [&](JsonReader& value) { claim.center = value.point("the center"); });
  if (JsonReader* assignment = members.find("assignment")) claim.assignment = read_claimed_assignment(*assignment);
  return claim;
}

}  // namespace covrad::io::reading
