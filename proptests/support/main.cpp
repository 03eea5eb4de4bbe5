#define BOOST_TEST_MODULE covrad
#include <boost/test/unit_test.hpp>
