find_package(TBB REQUIRED)

covrad_sources(sources
  src/support src/numbers src/model src/geometry src/space src/center src/search src/solve src/certificate
  src/paper src/audit src/generate)
add_library(covrad ${sources})
add_library(covrad::covrad ALIAS covrad)
covrad_configure(covrad)
target_include_directories(covrad PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)
target_link_libraries(covrad PUBLIC GMP::gmpxx PRIVATE MPFR::mpfr TBB::tbb)
if(COVRAD_SANITIZE STREQUAL "thread")
  # This halves the tests' time, if the inline functions do not give way to the tests' own copies.
  target_compile_options(covrad PRIVATE -Og -fvisibility-inlines-hidden)
  # TSan cannot see how the oneTBB library orders the code of oneTBB's headers, which only this file includes.
  # Unless they are inlined, its atomics resolve to the instrumented copies of other files.
  set_source_files_properties(src/support/parallel.cpp PROPERTIES COMPILE_OPTIONS "-fno-sanitize=thread;-O2")
endif()
