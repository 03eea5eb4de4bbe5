find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)

# covrad_add_tests(NAME FOLDER LIBRARY...): one Boost.Test program, test-NAME, from the folder's .cpp files.
function(covrad_add_tests name folder)
  covrad_sources(sources ${folder})
  add_executable(test-${name} ${sources} ${PROJECT_SOURCE_DIR}/proptests/support/main.cpp)
  covrad_configure(test-${name})
  target_include_directories(test-${name} PRIVATE ${PROJECT_SOURCE_DIR}/proptests)
  target_link_libraries(test-${name} PRIVATE Boost::unit_test_framework ${ARGN})
  # The tests' own code is slow to compile and quick to run.
  target_compile_options(test-${name} PRIVATE -O0)
  add_test(NAME ${name} COMMAND test-${name})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "COVRAD_SHARED_DIR=${COVRAD_SHARED_DIR}")
endfunction()
