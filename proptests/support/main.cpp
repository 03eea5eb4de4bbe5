#define BOOST_TEST_MODULE covrad
#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <string>

namespace {

/// RapidCheck's seed is random unless set. Later settings win, so those of the environment override this one.
struct FixedSeed {
  FixedSeed() {
    const char* given = std::getenv("RC_PARAMS");
    setenv("RC_PARAMS", (std::string("seed=1 ") + (given == nullptr ? "" : given)).c_str(), 1);
  }
};

}  // namespace

BOOST_TEST_GLOBAL_FIXTURE(FixedSeed);
