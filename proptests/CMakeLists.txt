if(NOT TARGET covrad-testing)
  add_subdirectory(testing)
endif()
add_subdirectory(support)

covrad_add_tests(cases cases covrad::testing covrad-test-support)

covrad_add_tests(unit unit covrad::covrad)
target_include_directories(test-unit PRIVATE ${PROJECT_SOURCE_DIR}/lib/src)

covrad_add_tests(generate generate covrad::covrad MPFR::mpfr)
target_include_directories(test-generate PRIVATE ${PROJECT_SOURCE_DIR}/lib/src)
