// The lines and tokens of a certificate.
#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

#include "covrad/surd.hpp"
#include "numbers/packed_number.hpp"

namespace covrad {

class CertificateLines {
 public:
  /// All irrational numbers to come must be in the field of `members`.
  explicit CertificateLines(const std::vector<Surd>& members) {
    for (const Surd& member : members) {
      if (root_.is_rational() && !member.is_rational()) root_ = Surd(0, 1, member.d());
    }
  }

  [[nodiscard]] const mpz_class& field() const { return root_.d(); }
  [[nodiscard]] std::string& text() { return text_; }

  /// A list stands for its items.
  template <class... Tokens>
  void add(const Tokens&... tokens) {
    (token(tokens), ...);
  }
  /// Adds the tokens, and ends the line.
  template <class... Tokens>
  void line(const Tokens&... tokens) {
    add(tokens...);
    text_.back() = '\n';
  }

 private:
  // Each token is followed by a space.
  void token(std::string_view word) { text_.append(word).push_back(' '); }
  void token(std::unsigned_integral auto count) { token(std::to_string(count)); }
  void token(const Rational& value) { token(value.get_str()); }
  void token(const PackedNumber& number) {
    append_text(text_, number);
    text_.push_back(' ');
  }
  void token(const Surd& value) {
    if (value.is_rational()) return token(value.a());
    // One field can be written with several d. A sum takes that of its first term.
    const Rational b = value.d() == root_.d() ? value.b() : (root_ + value).b() - root_.b();
    token(value.a().get_str() + ":" + b.get_str());
  }
  template <class Item>
  void token(const std::vector<Item>& items) {
    for (const Item& item : items) token(item);
  }

  /// √D.
  Surd root_;
  std::string text_;
};

}  // namespace covrad
