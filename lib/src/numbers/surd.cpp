#include "covrad/surd.hpp"

#include <ostream>
#include <utility>

#include "covrad/errors.hpp"
#include "numbers/big_float.hpp"

namespace covrad {
namespace {

/// The sign of x + y, from their signs and a function that gives the sign of x² − y².
template <class CompareSquares>
int sign_of_sum(int x, int y, CompareSquares compare_squares) {
  if (x == 0) return y;
  if (y == 0 || x == y) return x;
  return x * compare_squares();
}

int sign_in_field(const Rational& a, const Rational& b, const mpz_class& d) {
  return sign_of_sum(sgn(a), sgn(b), [&] {
    const mpz_class left = a.get_num() * b.get_den();
    const mpz_class right = b.get_num() * a.get_den();
    return sgn(mpz_class(left * left - right * right * d));
  });
}

/// Reduces a caller's fraction, which GMP does not do on construction.
void canonicalize(Rational& value) {
  if (sgn(value.get_den()) == 0) throw InputError("a fraction has the denominator 0");
  value.canonicalize();
}

}  // namespace

Surd::Surd(Rational value) : a_(std::move(value)) { canonicalize(a_); }

Surd::Surd(Rational a, Rational b, const Rational& d) : a_(std::move(a)), b_(std::move(b)) {
  Rational square;
  square.get_num() = d.get_num();
  square.get_den() = d.get_den();
  for (Rational* part : {&a_, &b_, &square}) canonicalize(*part);
  if (sgn(square) < 0) throw InputError("a square root of a negative number");

  // √(p/q) = √(p·q) / q, unless q is a square.
  if (mpz_perfect_square_p(square.get_den_mpz_t()) != 0) {
    d_ = square.get_num();
    b_ /= mpz_class(sqrt(square.get_den()));
  } else {
    d_ = square.get_num() * square.get_den();
    b_ /= square.get_den();
  }
  if (mpz_perfect_square_p(d_.get_mpz_t()) != 0) {
    a_ += b_ * mpz_class(sqrt(d_));
    b_ = 0;
  } else {
    for (unsigned long factor = 2; factor < 100; factor += factor == 2 ? 1 : 2) {
      while (mpz_divisible_ui_p(d_.get_mpz_t(), factor * factor) != 0) {
        d_ /= factor * factor;
        b_ *= factor;
      }
    }
  }
  settle();
}

void Surd::settle() {
  if (sgn(b_) == 0) d_ = 0;
}

/// The same number, written with the other's d. Two fields are one if the product of their d is a square.
Surd Surd::in_field_of(const Surd& other) const {
  const mpz_class product = d_ * other.d_;
  if (mpz_perfect_square_p(product.get_mpz_t()) == 0) throw InputError("arithmetic on numbers of two different fields");
  Surd result = *this;
  result.b_ *= mpz_class(sqrt(product));
  result.b_ /= other.d_;
  result.d_ = other.d_;
  return result;
}

int Surd::sign() const { return sign_in_field(a_, b_, d_); }

double Surd::to_double() const {
  return is_rational() ? nearest_double(a_) : mpfr_get_d(BigFloat(*this, 64).get(), MPFR_RNDN);
}

std::string Surd::to_string() const {
  if (is_rational()) return a_.get_str();
  const Rational factor = abs(b_);
  const std::string root = (factor == 1 ? "" : factor.get_str() + "*") + "sqrt(" + d_.get_str() + ")";
  if (sgn(a_) == 0) return sgn(b_) < 0 ? "-" + root : root;
  return a_.get_str() + (sgn(b_) < 0 ? " - " : " + ") + root;
}

Surd& Surd::operator+=(const Surd& other) {
  if (!other.is_rational()) {
    if (!is_rational() && d_ != other.d_) return *this += other.in_field_of(*this);
    b_ += other.b_;
    d_ = other.d_;
    settle();
  }
  a_ += other.a_;
  return *this;
}

Surd& Surd::operator-=(const Surd& other) {
  if (!other.is_rational()) return *this += -other;
  a_ -= other.a_;
  return *this;
}

Surd& Surd::operator*=(const Surd& other) {
  if (other.is_rational()) {
    if (!is_rational()) b_ *= other.a_;
    a_ *= other.a_;
  } else if (is_rational()) {
    b_ = a_ * other.b_;
    a_ *= other.a_;
    d_ = other.d_;
  } else {
    if (d_ != other.d_) return *this *= other.in_field_of(*this);
    Rational a = a_ * other.a_ + b_ * other.b_ * d_;
    b_ = Rational(a_ * other.b_ + b_ * other.a_);
    a_ = std::move(a);
  }
  settle();
  return *this;
}

Surd& Surd::operator/=(const Surd& other) {
  if (other.is_rational()) {
    if (sgn(other.a_) == 0) throw InputError("division by zero");
    if (!is_rational()) b_ /= other.a_;
    a_ /= other.a_;
    return *this;
  }
  const Rational norm = other.a_ * other.a_ - other.b_ * other.b_ * other.d_;
  Surd inverse = other;
  inverse.a_ /= norm;
  inverse.b_ /= -norm;
  return *this *= inverse;
}

Surd operator-(Surd value) {
  value.a_ = -value.a_;
  value.b_ = -value.b_;
  return value;
}

Surd operator+(Surd left, const Surd& right) { return std::move(left += right); }
Surd operator-(Surd left, const Surd& right) { return std::move(left -= right); }
Surd operator*(Surd left, const Surd& right) { return std::move(left *= right); }
Surd operator/(Surd left, const Surd& right) { return std::move(left /= right); }

bool operator==(const Surd& left, const Surd& right) {
  // A square root that is not rational cannot cancel a rational part.
  if (left.a_ != right.a_) return false;
  return left.d_ == right.d_ ? left.b_ == right.b_ : std::is_eq(left <=> right);
}

std::strong_ordering operator<=>(const Surd& left, const Surd& right) {
  if (left.is_rational() && right.is_rational()) return cmp(left.a_, right.a_) <=> 0;
  const Rational a = left.a_ - right.a_;
  if (left.is_rational() || right.is_rational() || left.d_ == right.d_) {
    return sign_in_field(a, left.b_ - right.b_, left.is_rational() ? right.d_ : left.d_) <=> 0;
  }
  // The difference is x + y, with x = a + b·√d and y = −b′·√d′. Both squares are in the left field.
  const Rational& b = left.b_;
  return sign_of_sum(sign_in_field(a, b, left.d_), -sgn(right.b_), [&] {
           return sign_in_field(a * a + b * b * left.d_ - right.b_ * right.b_ * right.d_, 2 * a * b, left.d_);
         }) <=> 0;
}

std::ostream& operator<<(std::ostream& out, const Surd& value) { return out << value.to_string(); }

}  // namespace covrad
