add_subdirectory(support)

covrad_add_tests(cases cases covrad-test-support covrad-test-invariants covrad::certified covrad::io)
target_compile_definitions(test-cases PRIVATE COVRAD_SAMPLES_DIR="${CMAKE_CURRENT_SOURCE_DIR}/cases/samples")
covrad_add_tests(properties properties covrad-test-invariants covrad::certified MPFR::mpfr)
target_include_directories(test-properties PRIVATE ${PROJECT_SOURCE_DIR}/lib/core/src)

covrad_add_tests(unit unit covrad::io covrad::checker covrad::testing MPFR::mpfr)
target_include_directories(test-unit PRIVATE ${PROJECT_SOURCE_DIR}/lib/core/src)

covrad_add_tests(paper paper covrad::testing covrad::checker covrad-test-support)
target_include_directories(test-paper PRIVATE ${PROJECT_SOURCE_DIR}/lib/core/src)

covrad_link_core_first(test-cases test-properties test-unit test-paper)

if(COVRAD_SANITIZE)
  # A quarter of the cases, since each takes several times as long.
  set_property(TEST properties paper APPEND PROPERTY ENVIRONMENT RC_PARAMS=max_success=25)
endif()

covrad_add_tests(generate generate covrad::covrad MPFR::mpfr)
target_include_directories(test-generate PRIVATE ${PROJECT_SOURCE_DIR}/lib/core/src)

if(TARGET covrad-cli)
  find_package(nlohmann_json REQUIRED)
  covrad_add_tests(cli cli covrad::certified covrad::io nlohmann_json::nlohmann_json)
  target_include_directories(test-cli PRIVATE
    ${PROJECT_SOURCE_DIR}/certify/certified/src ${PROJECT_BINARY_DIR}/certify/certified)
  add_dependencies(test-cli covrad-cli covrad-check)
  target_compile_definitions(test-cli PRIVATE
    COVRAD_SOURCE_DIR="${PROJECT_SOURCE_DIR}" COVRAD_BIN_DIR="$<TARGET_FILE_DIR:covrad-cli>"
    COVRAD_CAPS_MEMORY=$<NOT:$<BOOL:${COVRAD_SANITIZE}>>)
endif()

# The programs of package/ are built against an installed covrad; this target only shows them to clang-tidy.
covrad_sources(sources package)
add_library(package-users OBJECT EXCLUDE_FROM_ALL ${sources})
covrad_configure(package-users)
set_target_properties(package-users PROPERTIES UNITY_BUILD OFF)
target_link_libraries(package-users PRIVATE covrad::certified covrad::io covrad::testing)

if(NOT COVRAD_SANITIZE)
  find_package(Python3 3.10 REQUIRED)
  add_subdirectory(docs)
  add_subdirectory(run)
endif()

covrad_add_tests(readers readers covrad::io)

find_package(ZLIB REQUIRED)
covrad_add_tests(gis gis covrad::io ZLIB::ZLIB)
target_include_directories(test-gis PRIVATE ${PROJECT_SOURCE_DIR}/lib/io/src)
target_compile_definitions(test-gis PRIVATE COVRAD_GIS_FILES="${CMAKE_CURRENT_SOURCE_DIR}/gis/files")
# The second run is a user's who has no GDAL.
if(NOT COVRAD_SANITIZE)
  add_test(NAME gis-without-gdal COMMAND test-gis --run_test=without_gdal)
  set_tests_properties(gis-without-gdal PROPERTIES ENVIRONMENT COVRAD_GDAL=none)
endif()

if(TARGET covrad-cli)
  add_subdirectory(audit)
endif()
