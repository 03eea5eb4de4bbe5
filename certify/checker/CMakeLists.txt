find_package(Threads REQUIRED)

covrad_sources(sources src)
add_library(covrad-checker ${sources})
add_library(covrad::checker ALIAS covrad-checker)
covrad_configure(covrad-checker)
set_target_properties(covrad-checker PROPERTIES EXPORT_NAME checker)
target_sources(covrad-checker PUBLIC FILE_SET HEADERS BASE_DIRS include FILES include/covrad/checker.hpp)
target_link_libraries(covrad-checker PUBLIC GMP::gmpxx PRIVATE Threads::Threads)

add_executable(covrad-check main.cpp)
covrad_configure(covrad-check)
target_compile_definitions(covrad-check PRIVATE COVRAD_VERSION="${PROJECT_VERSION}")
target_link_libraries(covrad-check PRIVATE covrad::checker)

if(COVRAD_BUILD_TESTS)
  covrad_add_tests(checker tests covrad::checker)
  add_dependencies(test-checker covrad-check)
  target_compile_definitions(test-checker PRIVATE
    COVRAD_CHECK_PROGRAM="$<TARGET_FILE:covrad-check>"
    COVRAD_SPECIFICATION="${PROJECT_SOURCE_DIR}/docs/certificate.md"
    COVRAD_CAPS_MEMORY=$<NOT:$<BOOL:${COVRAD_SANITIZE}>>)
endif()
