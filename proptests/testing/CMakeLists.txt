find_package(rapidcheck REQUIRED)

covrad_sources(sources src)
add_library(covrad-testing ${sources} $<TARGET_OBJECTS:covrad-generator>)
add_library(covrad::testing ALIAS covrad-testing)
set_target_properties(covrad-testing PROPERTIES EXPORT_NAME testing)
covrad_configure(covrad-testing)
target_include_directories(covrad-testing PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE ${PROJECT_SOURCE_DIR}/lib ${PROJECT_SOURCE_DIR}/lib/core/src)
target_link_libraries(covrad-testing PUBLIC covrad::covrad rapidcheck PRIVATE MPFR::mpfr)
