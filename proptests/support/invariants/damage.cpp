#include <algorithm>
#include <array>
#include <exception>

#include "generator/draft.hpp"
#include "support/invariants/forge.hpp"

namespace covrad::support {
namespace {

bool is_cut(const Line& line) { return line[0] == "x" || line[0] == "y" || line[0] == "axis" || line[0] == "cut"; }
bool is_node(const Line& line) { return is_cut(line) || line[0] == "short"; }
bool is_row(const Line& line) { return line[0].find_first_of("-0123456789") == 0; }

/// Format 2 states its dimension.
bool has_hints(const Lines& lines) { return find_line(lines, "dimension") < lines.size(); }

/// Makes every count agree with its body, so that the damage gets past the parser.
void recount(Lines& lines) {
  constexpr std::array sections{"facets", "points", "weights", "determinators", "assignment", "balance"};
  const bool counts_hints = has_hints(lines);
  for (auto head = lines.begin(); head != lines.end(); ++head) {
    const std::string name = head->front();
    const auto rows = [&] { return std::to_string(std::find_if_not(head + 1, lines.end(), is_row) - head - 1); };
    if (std::ranges::count(sections, name) > 0) *head = {name, rows()};
    if (name == "nodes") *head = {name, std::to_string(std::count_if(head + 1, lines.end(), is_node))};
    if (name == "short" && counts_hints && head->size() == 3) head->back() = rows();
  }
}

/// The changes to one line, and to those that belong with it.
class Damage {
 public:
  Damage(Lines& lines, std::size_t index, const testing::Choose& choose)
      : lines_(lines), index_(index), choose_(choose) {}

  void change_value() {
    std::string& token = any_token(line());
    token = changed(token);
  }

  /// Changes each occurrence, so that a weight stays available or a bound stays equal to the radius.
  void change_value_everywhere() {
    const std::string old = any_token(line());
    const std::string replacement = changed(old);
    for (std::size_t i = find_line(lines_, "field") + 1; i < lines_.size(); ++i) {
      std::replace(lines_[i].begin(), lines_[i].end(), old, replacement);
    }
    recount(lines_);
  }

  void copy_token() {
    Line other = testing::any_of(choose_, lines_);
    const std::string token = any_token(other);
    any_token(line()) = token;
  }

  void respell() {
    static constexpr std::array<std::array<const char*, 2>, 10> affixes{{{"0", ""},
                                                                         {"-", ""},
                                                                         {"", "/1"},
                                                                         {"", "/0"},
                                                                         {"", ".0"},
                                                                         {"", "e0"},
                                                                         {"", "e-400"},
                                                                         {"", "e400"},
                                                                         {"", ":0"},
                                                                         {"", ":1"}}};
    const auto affix = testing::any_of(choose_, affixes);
    std::string& token = any_token(line());
    token = affix[0] + token + affix[1];
  }

  void change_header() {
    static constexpr auto headers = std::to_array<std::array<const char*, 2>>({{"metric", "l2"},
                                                                               {"metric", "l1"},
                                                                               {"metric", "linf"},
                                                                               {"metric", "l1.5"},
                                                                               {"metric", "l3"},
                                                                               {"metric", "l0.5"},
                                                                               {"metric", "polytope"},
                                                                               {"question", "solve"},
                                                                               {"question", "center"},
                                                                               {"question", "decide"},
                                                                               {"field", "0"},
                                                                               {"field", "2"},
                                                                               {"field", "4"},
                                                                               {"default-weight", "2"}});
    const auto header = testing::any_of(choose_, headers);
    lines_.at(find_line(lines_, header[0])) = {header[0], header[1]};
  }

  /// Drops a row, a keyword with its rows, or the proof.
  void drop() {
    auto end = is_row(line()) ? here() + 1 : std::find_if_not(here() + 1, lines_.end(), is_row);
    if (line()[0] == "lower-bound-squared") end = std::max(end, lines_.end() - 1);
    if (end - here() < static_cast<std::ptrdiff_t>(lines_.size())) lines_.erase(here(), end);
    recount(lines_);
  }

  void repeat() {
    lines_.insert(here(), Line(line()));
    if (choose_(0, 1) == 1) change_value();
    recount(lines_);
  }

  void swap_with_next() { std::swap(line(), lines_.at(index_ + 1)); }

  /// Takes from a hint or a line of a balance its last pair, its cuts, or its direction.
  void shorten_hint() {
    const auto along = std::ranges::find(line(), "along");
    if (along == line().end()) return;
    line().erase(
        testing::one_of(choose_, {std::max(along, line().end() - 2), std::ranges::find(line(), "using"), along}),
        line().end());
  }

  /// Lets a hint use one more cut.
  void lengthen_hint() {
    if (std::ranges::count(line(), "along") == 0) return;
    if (std::ranges::count(line(), "using") == 0) line().emplace_back("using");
    line().push_back(std::to_string(choose_(0, 4)));
    line().emplace_back(testing::one_of(choose_, {"1", "1/2", "1000", "0", "-1", "-1000"}));
  }

  /// Multiplies a direction, a facet or a cut by a number. The factor of a facet or of a cut is such a token too.
  void scale_row() {
    const Surd factor = Number(testing::one_of(choose_, {"2", "1/2", "-1", "0", "1.000001"})).rational();
    const Rational d = field_of(lines_);
    const auto along = std::ranges::find(line(), "along");
    const auto first = along != line().end() ? along + 1 : line().begin() + (is_row(line()) ? 0 : 1);
    for (auto token = first; token != line().end() && *token != "using"; ++token) {
      *token = token_of(value_of(*token, d) * factor, d);
    }
  }

  /// Replaces a subtree by a leaf of any level, with or without witnesses or hints.
  void make_leaf() {
    lines_.erase(here() + 1, subtree_end(here()));
    Lines leaf{{"short", std::to_string(choose_(1, 4))}};
    const bool is_hinted = has_hints(lines_);
    if (is_hinted) leaf[0].emplace_back("0");
    const int witnesses = choose_(0, 1) == 0 ? 0 : choose_(1, 127);
    for (int point = 0; point < 7; ++point) {
      if ((witnesses >> point) % 2 == 1)
        (is_hinted ? leaf.emplace_back() : leaf[0]).push_back(std::to_string(point + 1));
    }
    lines_.insert(lines_.erase(here()), leaf.begin(), leaf.end());
    recount(lines_);
  }

  /// Cuts a cell through or between two points, along an axis or across all of them. The new half is a leaf.
  void split_cell() {
    const std::size_t first = find_line(lines_, "points") + 1;
    const int last = static_cast<int>(find_line(lines_, "weights") - first) - 1;
    const auto coordinate = [&](std::size_t axis) {
      return value_of(lines_.at(first + static_cast<std::size_t>(choose_(0, std::max(last, 0)))).at(axis));
    };
    const std::size_t dimension = lines_.at(first).size();
    const std::size_t axis = testing::size_between(choose_, 0, dimension);
    Line cut{"cut"};
    Surd place;
    if (axis == dimension) {
      cut.resize(1 + dimension, "1");
      for (std::size_t each = 0; each < dimension; ++each) place += coordinate(each);
    } else {
      cut = has_hints(lines_) ? Line{"axis", std::to_string(axis + 1)} : Line{axis == 0 ? "x" : "y"};
      for (int end = 0; end < 2; ++end) place += coordinate(axis) / 2;
    }
    cut.push_back(token_of(place));
    const Line plain_leaf = has_hints(lines_) ? Line{"short", "1", "0"} : Line{"short", "1"};
    Lines added = is_cut(line()) ? Lines{plain_leaf} : Lines(here(), subtree_end(here()));
    added.insert(added.begin(), cut);
    lines_.insert(here(), added.begin(), added.end());
    recount(lines_);
  }

  void swap_halves() {
    if (!is_cut(line())) return;
    const auto high = subtree_end(here() + 1);
    std::rotate(here() + 1, high, subtree_end(high));
  }

 private:
  Line& line() { return lines_.at(index_); }
  Lines::iterator here() { return lines_.begin() + static_cast<std::ptrdiff_t>(index_); }

  /// Not the keyword, unless there is nothing else.
  std::string& any_token(Line& tokens) {
    const int first = is_row(tokens) || tokens.size() == 1 ? 0 : 1;
    return tokens.at(static_cast<std::size_t>(choose_(first, static_cast<int>(tokens.size()) - 1)));
  }

  Lines::iterator subtree_end(Lines::iterator node) {
    for (int open = 1; open > 0 && node != lines_.end() && is_node(*node);) {
      open += is_cut(*node) ? 1 : -1;
      node = std::find_if_not(node + 1, lines_.end(), is_row);
    }
    return node;
  }

  std::string changed(const std::string& token) {
    const Rational d = field_of(lines_);
    const Surd value = value_of(token, d);
    const Surd tiny = Rational(choose_(0, 1) == 0 ? 1 : -1) * Surd(testing::power_of_ten(-choose_(1, 60)));
    const std::array<Surd, 12> values{value + 1,
                                      value - 1,
                                      value + tiny,
                                      value + value * tiny,
                                      value - value * tiny,
                                      value * 2,
                                      value / 2,
                                      -value,
                                      0,
                                      Surd(value.a(), -value.b(), value.d()),
                                      value + Rational(0x1p32),
                                      value + Rational(0x1p64)};
    return token_of(testing::any_of(choose_, values), d);
  }

  Lines& lines_;
  std::size_t index_;
  const testing::Choose& choose_;
};

}  // namespace

void damage(Lines& lines, std::size_t suspect, const testing::Choose& choose) {
  static constexpr std::array changes{
      &Damage::change_value,  &Damage::change_value,   &Damage::change_value,  &Damage::change_value_everywhere,
      &Damage::copy_token,    &Damage::respell,        &Damage::change_header, &Damage::drop,
      &Damage::repeat,        &Damage::swap_with_next, &Damage::scale_row,     &Damage::shorten_hint,
      &Damage::lengthen_hint, &Damage::make_leaf,      &Damage::make_leaf,     &Damage::make_leaf,
      &Damage::split_cell,    &Damage::split_cell,     &Damage::swap_halves};
  constexpr int last_change_for_any_line = 12;

  // The tree may have most of the lines, but has few of the conditions.
  const std::size_t reach = choose(0, 2) == 0 ? lines.size() : std::min(lines.size(), find_line(lines, "nodes") + 2);
  const auto index = suspect < lines.size() && choose(0, 1) == 0
                         ? suspect
                         : static_cast<std::size_t>(choose(0, static_cast<int>(reach) - 1));
  const int last = is_node(lines[index]) ? static_cast<int>(changes.size()) - 1 : last_change_for_any_line;
  Damage site(lines, index, choose);
  try {
    (site.*changes.at(static_cast<std::size_t>(choose(0, last))))();
  } catch (const std::exception&) {
    // The token was no number, or earlier damage took away a line that this change needs. The lines stay as they are.
  }
}

}  // namespace covrad::support
