find_package(nlohmann_json REQUIRED)

add_library(covrad-test-support STATIC cases.cpp)
covrad_configure(covrad-test-support)
target_compile_options(covrad-test-support PRIVATE -O0)
target_compile_definitions(covrad-test-support PRIVATE
  COVRAD_REFERENCE_DIR="${PROJECT_SOURCE_DIR}/proptests/cases/reference")
target_include_directories(covrad-test-support PUBLIC ..)
target_link_libraries(covrad-test-support PUBLIC covrad::covrad Boost::unit_test_framework
  PRIVATE nlohmann_json::nlohmann_json)

# What properties and fuzz targets both assert.
covrad_sources(sources invariants)
add_library(covrad-test-invariants STATIC ${sources})
covrad_configure(covrad-test-invariants)
target_compile_options(covrad-test-invariants PRIVATE -O0)
target_include_directories(covrad-test-invariants PUBLIC .. ${PROJECT_SOURCE_DIR}/lib)
target_link_libraries(covrad-test-invariants PUBLIC covrad::testing covrad::checker)
