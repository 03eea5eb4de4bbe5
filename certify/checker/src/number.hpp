// Exact arithmetic in Q(√D). Every operation pays for its work before it starts.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <initializer_list>
#include <string_view>
#include <vector>

namespace covrad::checker {

/// (a + b·√D) / den, with den > 0. It is not reduced: the formulas are short, and gcds would cost more than they save.
struct Number {
  mpz_class a;
  mpz_class b;
  mpz_class den;
  const mpz_class* field = nullptr;  ///< D, which is not a square. May be null if b is 0.
};

using Vector = std::vector<Number>;

struct Point {
  Number x;
  Number y;
};

struct ExactBox {
  Point low;
  Point high;
};

Number integer(long value);

/// The value of a token that the reader has accepted. Only a surd needs the field.
Number value_of(std::string_view token, const mpz_class* field = nullptr);

/// Whether an accepted fraction or number is 0.
bool is_zero(std::string_view token);

Number operator+(const Number& x, const Number& y);
Number operator-(const Number& x, const Number& y);
Number operator-(const Number& x);
Number operator*(const Number& x, const Number& y);
Number square(const Number& x);

inline Point operator-(const Point& p, const Point& q) { return {p.x - q.x, p.y - q.y}; }
inline Number dot(const Point& p, const Point& q) { return p.x * q.x + p.y * q.y; }

/// 1 / x, for x ≠ 0.
Number inverse(const Number& x);

/// a² − b²·D, the product of the numerator and its conjugate.
mpz_class conjugate_product(const Number& x);

/// −1, 0 or 1.
int sign(const Number& x);

/// The sign of x − y.
int compare(const Number& x, const Number& y);

inline bool is_less(const Number& x, const Number& y) { return compare(x, y) < 0; }

/// A rational x in lowest terms.
mpq_class fraction_of(const Number& x);

/// Keeps the values, and gives them one denominator, so that sums of them do not grow.
void share_denominator(std::initializer_list<Number*> numbers);
void share_denominator(Vector& numbers);

/// Multiplies them all by one positive number, after which none has a denominator.
void clear_denominators(std::initializer_list<Number*> numbers);

}  // namespace covrad::checker
