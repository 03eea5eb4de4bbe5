# CGAL is only headers. Its CMake package would bring its own FindGMP and change the flags of the whole build.
find_path(CGAL_INCLUDE_DIR CGAL/Min_circle_2.h REQUIRED)

add_custom_target(bench-programs)

foreach(name yardstick sphere)
  add_executable(bench-${name} ${name}.cpp)
  covrad_configure(bench-${name})
  target_include_directories(bench-${name} SYSTEM PRIVATE ${CGAL_INCLUDE_DIR})
  target_compile_definitions(bench-${name} PRIVATE CGAL_USE_GMPXX=1)
  target_compile_options(bench-${name} PRIVATE -frounding-math)
  target_link_libraries(bench-${name} PRIVATE GMP::gmpxx MPFR::mpfr)
  add_dependencies(bench-programs bench-${name})
endforeach()
