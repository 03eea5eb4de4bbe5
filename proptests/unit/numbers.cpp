#include <boost/test/unit_test.hpp>
#include <cmath>
#include <functional>
#include <limits>

#include "covrad/covrad.hpp"

namespace covrad {

BOOST_AUTO_TEST_SUITE(numbers)

BOOST_AUTO_TEST_CASE(text_is_read_exactly) {
  BOOST_TEST(Number("0.1").rational() == Rational(1, 10));
  BOOST_TEST(Number("010") == Number(10));
  BOOST_TEST(Number("32.") == Number(32));
  BOOST_TEST(Number("+.5") == Number("2/4"));
  BOOST_TEST(Number("-2.0E+02") == Number(-200));
  BOOST_TEST(Number("-0").sign() == 0);
  BOOST_TEST(Number("18446744073709551617").rational().get_str() == "18446744073709551617");
  BOOST_TEST(Number("1.50000000000000000000000000") == Number(1.5));
  BOOST_TEST(Number(std::numeric_limits<std::int64_t>::min()).to_string() == "-9223372036854775808");
}

BOOST_AUTO_TEST_CASE(malformed_and_oversized_numbers_are_refused) {
  for (const char* text : {"", "-", ".", "e5", "1e", "1/0", "1/", "/2", "1/-2", "1.5/2", "0x10", "1 ", "nan", "inf",
                           "+-1", "1e2001", "1e-2001", "1e999999999", "1e18446744073709551617"}) {
    BOOST_CHECK_THROW(Number{text}, InputError);
  }
  BOOST_CHECK_THROW(Number(std::string(2001, '1')), InputError);
  BOOST_CHECK_THROW(Number{std::numeric_limits<double>::quiet_NaN()}, InputError);
  BOOST_CHECK_THROW(Number(Rational(1, 0)), InputError);
}

BOOST_AUTO_TEST_CASE(doubles_convert_exactly) {
  for (const double value : {0.1, -1e200, 5e-324, 1.7976931348623157e308, 3.0, 0.0}) {
    BOOST_TEST(Number(value).rational() == Rational(value));
    BOOST_TEST(Number(value).to_double() == value);
  }
  for (int exponent = -1074; exponent <= 1023; ++exponent) {
    for (const double significand : {1.0, -1.5, 0x1.fffffffffffffp0, -0x1.0000000000001p0}) {
      const double value = std::ldexp(significand, exponent);
      BOOST_TEST(Number(value).rational() == Rational(value));
      BOOST_TEST(Number(value).to_string() == Rational(value).get_str());
    }
  }
  BOOST_TEST(Number(-0.0).to_string() == "0");
  BOOST_TEST(Number(0.1) > Number("0.1"));
  BOOST_TEST(Number("9007199254740993").to_double() == 9007199254740992.0);
  BOOST_TEST(Number("9007199254740993.0000000000000000000001").to_double() == 9007199254740994.0);
}

BOOST_AUTO_TEST_CASE(wider_types_convert_exactly) {
  using Limits = std::numeric_limits<long double>;
  const Rational one = 1;
  BOOST_TEST(Number(9007199254740993.0L) == Number("9007199254740993"));
  BOOST_TEST(Number(-1 - Limits::epsilon()).rational() == -1 - (one >> (Limits::digits - 1)));
  BOOST_TEST(Number(0x3p5000L).rational() == 3 * (one << 5000));
  BOOST_TEST(Number(0x1p-5000L).rational() == one >> 5000);
  BOOST_TEST(Number(0.1F).rational() == Rational(13421773, 134217728));
  for (const long double value : {Limits::max(), Limits::denorm_min(), Limits::infinity(), Limits::quiet_NaN()}) {
    BOOST_CHECK_THROW(Number{value}, InputError);
  }
#ifdef __SIZEOF_FLOAT128__
  BOOST_TEST(Number(static_cast<__float128>(1) + 0x1p-112).rational() == 1 + (one >> 112));
#endif
#ifdef __SIZEOF_INT128__
  BOOST_TEST(Number(~__uint128_t{0}).rational() == (one << 128) - 1);
  BOOST_TEST(Number(-(__int128_t{1} << 100) - 1).rational() == -(one << 100) - 1);
  BOOST_TEST(Number(__int128_t{-5}) == Number(-5));
#endif
}

BOOST_AUTO_TEST_CASE(enumerators_and_proxies_convert_exactly) {
  enum : std::int64_t { odd = 9007199254740993 };
  const long double wide = 9007199254740993.0L;
  const double tenth = 0.1;
  BOOST_TEST(Number(odd) == Number("9007199254740993"));
  BOOST_TEST(Number(std::cref(wide)) == Number("9007199254740993"));
  BOOST_TEST(Number(std::cref(tenth)) == Number(tenth));
}

BOOST_AUTO_TEST_CASE(text_round_trips) {
  for (const char* text : {"0.25", "26e-200", "-1/3", "1e2000", "0.001e-2000", "1234567890123456789012345e2000",
                           "1.234567890123456789012345e-2000", "100000000000000000000000000e2000"}) {
    BOOST_TEST(Number(Number(text).to_string()) == Number(text));
  }
  BOOST_TEST(Number("0.25").to_string() == "0.25");
}

BOOST_AUTO_TEST_CASE(lists_keep_large_numbers) {
  Numbers list{"1/3", 2};
  list.append(Numbers{"1/7", "1/7", 0.5});
  list.append(list);
  BOOST_TEST(list.size() == 10U);
  BOOST_TEST(list[5] == Number("1/3"));
  BOOST_TEST(list[8] == Number("1/7"));
  BOOST_CHECK_THROW((void)list[10], InputError);
}

BOOST_AUTO_TEST_CASE(surds_compare_across_fields) {
  BOOST_TEST(Surd(0, 1, 8) == Surd(0, 2, 2));
  BOOST_TEST(Surd(0, 1, 2 * 101 * 101) == Surd(0, 101, 2));
  BOOST_TEST(Surd(0, 1, 2 * 101 * 101) - Surd(0, 101, 2) == Surd(0));
  BOOST_TEST(Surd(1, 1, 9) == Surd(4));
  BOOST_TEST(Surd(1, 1, 2) < Surd(0, 1, 6));
  BOOST_TEST(Surd(4, -1, 2) > Surd(0, 1, 6));
  BOOST_TEST(Surd(1, 1, 2) * Surd(1, -1, 2) == Surd(-1));
  BOOST_TEST(Surd(1) / Surd(1, 1, 2) == Surd(-1, 1, 2));
  BOOST_CHECK_THROW(Surd(0, 1, 2) + Surd(0, 1, 3), InputError);
  BOOST_CHECK_THROW(Surd(1) / Surd(0), InputError);
}

BOOST_AUTO_TEST_CASE(decimals_are_correctly_rounded) {
  BOOST_TEST(sqrt_decimal(2, 30) == "1.41421356237309504880168872421");
  BOOST_TEST(sqrt_decimal(2, 30, Rounding::down) == "1.4142135623730950488016887242");
  BOOST_TEST(decimal(Rational(5, 2), 1) == "2");
  BOOST_TEST(decimal(Rational(7, 2), 1) == "4");
  BOOST_TEST(decimal(Rational(-1, 3), 3, Rounding::down) == "-0.334");
  BOOST_TEST(decimal(Rational(1, 10), 5, Rounding::down) == "0.1");
  BOOST_TEST(decimal(Number("0.99999999999999999999999999").rational(), 3, Rounding::down) == "0.999");
  BOOST_TEST(decimal(Number("9.9999").rational(), 3) == "10");
  BOOST_TEST(decimal(Number("15e-201").rational()) == "1.5e-200");
  BOOST_TEST(decimal(Surd(Rational(665857), -470832, 2), 5) == "7.5091e-7");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad
