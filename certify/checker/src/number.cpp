#include "number.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstdlib>
#include <limits>
#include <span>
#include <string>
#include <utility>

#include "work.hpp"

namespace covrad::checker {
namespace {

constexpr Work call_work = 160;  // A call of GMP, with the allocation of its result.

Work limbs(const mpz_class& x) { return mpz_size(x.get_mpz_t()); }

/// A pass over both.
Work linear_work(const Number& x, const Number& y) {
  return 40 + limbs(x.a) + limbs(x.b) + limbs(x.den) + limbs(y.a) + limbs(y.b) + limbs(y.den);
}

/// Follows GMP's time for a product: quadratic for short factors, nearly linear for long ones.
Work product_work(Work limbs_x, Work limbs_y) {
  const Work shorter = std::min(limbs_x, limbs_y);
  const auto width = static_cast<Work>(std::bit_width(shorter));
  return std::max(limbs_x, limbs_y) * std::min(shorter, 2 * width * width) / 2;
}

mpz_class times(const mpz_class& x, const mpz_class& y) {
  if (sgn(x) == 0 || sgn(y) == 0) return {};
  spend(call_work + product_work(limbs(x), limbs(y)));
  return x * y;
}

mpz_class plus(mpz_class x, const mpz_class& y) {
  if (sgn(y) != 0) x += y;
  return x;
}

mpz_class minus(mpz_class x, const mpz_class& y) {
  if (sgn(y) != 0) x -= y;
  return x;
}

const mpz_class* field_of(const Number& x, const Number& y) { return x.field != nullptr ? x.field : y.field; }

template <class Operation>
Number combine(const Number& x, const Number& y, Operation operation) {
  spend(2 * call_work + linear_work(x, y));
  if (x.den == y.den) return {operation(x.a, y.a), operation(x.b, y.b), x.den, field_of(x, y)};
  return {operation(times(x.a, y.den), times(y.a, x.den)), operation(times(x.b, y.den), times(y.b, x.den)),
          times(x.den, y.den), field_of(x, y)};
}

mpz_class integer_of(std::string_view digits) {
  const Work size = digits.size() / 19 + 1;
  spend(2 * call_work + 4 * digits.size() + 3 * product_work(size, size));
  if (digits.size() > std::numeric_limits<long>::digits10) return mpz_class(std::string(digits), 10);
  long value = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), value);
  return value;
}

mpz_class power_of_ten(long exponent) {
  const auto size = static_cast<Work>(exponent / 19 + 1);
  spend(call_work + product_work(size, size));
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, static_cast<unsigned long>(exponent));
  return power;
}

Number decimal_of(std::string_view token) {
  const std::size_t mark = token.find('e');
  long exponent = mark == std::string_view::npos ? 0 : integer_of(token.substr(mark + 1)).get_si();
  std::string digits(token.substr(0, mark));
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<long>(digits.size() - point);
  }
  if (exponent > 0) return {times(integer_of(digits), power_of_ten(exponent)), {}, 1};
  return {integer_of(digits), {}, power_of_ten(-exponent)};
}

Number rational_of(std::string_view token) {
  const std::size_t slash = token.find('/');
  if (slash == std::string_view::npos) return decimal_of(token);
  return {integer_of(token.substr(0, slash)), {}, integer_of(token.substr(slash + 1))};
}

void share_among(std::span<Number* const> numbers) {
  mpz_class common = (*numbers.begin())->den;
  for (const Number* x : numbers) {
    if (x->den == common) continue;
    const Work shorter = std::min(limbs(common), limbs(x->den));
    spend(4 * call_work + 4 * product_work(limbs(common), limbs(x->den)) + 16 * product_work(shorter, shorter));
    common = lcm(common, x->den);
  }
  for (Number* x : numbers) {
    if (x->den == common) continue;
    mpz_class factor;
    mpz_divexact(factor.get_mpz_t(), common.get_mpz_t(), x->den.get_mpz_t());
    *x = {times(x->a, factor), times(x->b, factor), common, x->field};
  }
}

}  // namespace

Number integer(long value) { return {value, {}, 1}; }

Number value_of(std::string_view token, const mpz_class* field) {
  const std::size_t colon = token.find(':');
  if (colon == std::string_view::npos) return rational_of(token);
  Number a = rational_of(token.substr(0, colon));
  Number b = rational_of(token.substr(colon + 1));
  share_denominator({&a, &b});
  return {std::move(a.a), std::move(b.a), std::move(a.den), field};
}

bool is_zero(std::string_view token) {
  const std::size_t first = token.find_first_not_of("-0.");
  return first == std::string_view::npos || token[first] == 'e' || token[first] == '/';
}

Number operator+(const Number& x, const Number& y) { return combine(x, y, plus); }

Number operator-(const Number& x, const Number& y) { return combine(x, y, minus); }

Number operator-(const Number& x) { return {-x.a, -x.b, x.den, x.field}; }

Number operator*(const Number& x, const Number& y) {
  mpz_class a = times(x.a, y.a);
  if (sgn(x.b) != 0 && sgn(y.b) != 0) a += times(times(x.b, y.b), *x.field);
  return {std::move(a), plus(times(x.a, y.b), times(x.b, y.a)), times(x.den, y.den), field_of(x, y)};
}

Number square(const Number& x) { return x * x; }

Number inverse(const Number& x) {
  const Number result = sgn(x.b) == 0 ? Number{x.den, {}, x.a}
                                      : Number{times(x.den, x.a), -times(x.den, x.b), conjugate_product(x), x.field};
  return sgn(result.den) > 0 ? result : Number{-result.a, -result.b, -result.den, result.field};
}

mpz_class conjugate_product(const Number& x) { return minus(times(x.a, x.a), times(times(x.b, x.b), *x.field)); }

int sign(const Number& x) {
  if (sgn(x.a) * sgn(x.b) < 0) return sgn(x.a) * sgn(conjugate_product(x));
  return sgn(x.a) != 0 ? sgn(x.a) : sgn(x.b);
}

int compare(const Number& x, const Number& y) {
  if (sgn(x.b) != 0 || sgn(y.b) != 0) return sign(x - y);
  spend(call_work + linear_work(x, y));
  const int order = x.den == y.den ? cmp(x.a, y.a) : cmp(times(x.a, y.den), times(y.a, x.den));
  return std::clamp(order, -1, 1);
}

mpq_class fraction_of(const Number& x) {
  mpq_class result(x.a, x.den);
  result.canonicalize();
  return result;
}

void share_denominator(std::initializer_list<Number*> numbers) { share_among(numbers); }

void share_denominator(Vector& numbers) {
  std::vector<Number*> pointers;
  pointers.reserve(numbers.size());
  for (Number& x : numbers) pointers.push_back(&x);
  if (!pointers.empty()) share_among(pointers);
}

void clear_denominators(std::initializer_list<Number*> numbers) {
  share_denominator(numbers);
  for (Number* x : numbers) x->den = 1;
}

}  // namespace covrad::checker
