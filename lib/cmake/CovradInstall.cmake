# The install rules, and the packages for CMake and pkg-config. An installed tree can be moved.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/covrad)
set(staging ${PROJECT_BINARY_DIR}/package)

# Sources keep compiling with every later version, so find_package takes any of those. Compiled programs keep working
# only within a minor version, so the loader takes no other.
set(binary_version ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
write_basic_package_version_file(${staging}/covrad-config-version.cmake COMPATIBILITY AnyNewerVersion)
if(COVRAD_BUILD_TESTS)
  add_test(NAME versions COMMAND ${CMAKE_COMMAND} -DVERSION_FILE=${staging}/covrad-config-version.cmake
    -DVERSION=${PROJECT_VERSION} -DSOVERSION=$<TARGET_PROPERTY:covrad,SOVERSION>
    -P ${PROJECT_SOURCE_DIR}/proptests/package/versions.cmake)
endif()

# covrad_install_library(TARGET COMPONENT DESCRIPTION [USES component...] [PUBLIC package...] [PRIVATE package...])
# The packages are CMake's names. A user needs the private ones only if the library is static.
function(covrad_install_library target component description)
  cmake_parse_arguments(PARSE_ARGV 3 arg "" "" "USES;PUBLIC;PRIVATE")
  if(NOT TARGET ${target})
    return()
  endif()
  set_target_properties(${target} PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${binary_version})
  covrad_find_libraries_from(${target} ${CMAKE_INSTALL_FULL_LIBDIR})
  install(TARGETS ${target} EXPORT ${target}
    LIBRARY COMPONENT runtime NAMELINK_COMPONENT development
    ARCHIVE COMPONENT development
    FILE_SET HEADERS COMPONENT development
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT ${target} NAMESPACE covrad:: FILE ${component}-targets.cmake
    DESTINATION ${package_folder} COMPONENT development)

  set(packages ${arg_PUBLIC})
  if(NOT BUILD_SHARED_LIBS)
    list(APPEND packages ${arg_PRIVATE})
  endif()
  covrad_install_pkg_config(${target} "${description}" ${arg_USES} ${packages})
  string(APPEND component_needs "set(_covrad_uses_${component} ${arg_USES})\n")
  string(APPEND component_needs "set(_covrad_packages_${component} ${packages})\n")
  set(component_needs "${component_needs}" PARENT_SCOPE)
  set(components ${components} ${component} PARENT_SCOPE)
endfunction()

function(covrad_find_libraries_from target folder)
  if(BUILD_SHARED_LIBS AND NOT DEFINED CMAKE_INSTALL_RPATH)
    file(RELATIVE_PATH path ${folder} ${CMAKE_INSTALL_FULL_LIBDIR})
    set_target_properties(${target} PROPERTIES INSTALL_RPATH "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${path}")
  endif()
endfunction()

# covrad_install_pkg_config(TARGET DESCRIPTION DEPENDENCY...)
function(covrad_install_pkg_config target description)
  # Each dependency as a pkg-config module or, where it has none, as a linker flag.
  set(module_core "covrad = ${PROJECT_VERSION}")
  set(module_checker "covrad-checker = ${PROJECT_VERSION}")
  set(module_GMP gmpxx)
  set(module_MPFR mpfr)
  set(module_TBB tbb)
  set(module_fmt fmt)
  set(module_GeographicLib geographiclib)
  set(module_ZLIB zlib)
  set(flag_Threads -pthread)
  set(flag_rapidcheck -lrapidcheck)
  if(APPLE)
    set(flag_Iconv -liconv)
  endif()
  foreach(dependency IN LISTS ARGN)
    list(APPEND modules ${module_${dependency}})
    list(APPEND flags ${flag_${dependency}})
  endforeach()
  if(target STREQUAL "covrad-io" AND CMAKE_DL_LIBS AND NOT BUILD_SHARED_LIBS)
    list(APPEND flags -l${CMAKE_DL_LIBS})
  endif()
  list(JOIN modules ", " modules)
  list(JOIN flags " " flags)
  file(RELATIVE_PATH include_path ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  configure_file(${PROJECT_SOURCE_DIR}/lib/cmake/covrad.pc.in ${staging}/${target}.pc @ONLY)
  install(FILES ${staging}/${target}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig COMPONENT development)
endfunction()

covrad_install_library(covrad core "${PROJECT_DESCRIPTION}" PUBLIC GMP PRIVATE MPFR TBB Threads)
covrad_install_library(covrad-checker checker "The independent checker of covrad's certificates"
  PUBLIC GMP PRIVATE Threads)
covrad_install_library(covrad-certified certified "covrad's answers, verified by its checker" USES core checker)
covrad_install_library(covrad-io io "covrad's file formats and drawing"
  USES core PRIVATE fmt GeographicLib Iconv MPFR ZLIB)
covrad_install_library(covrad-testing testing "Generators and an exhaustive oracle for testing solvers"
  USES core PUBLIC rapidcheck)

install(DIRECTORY lib/core/include/ TYPE INCLUDE COMPONENT development)
if(COVRAD_BUILD_IO)
  install(DIRECTORY lib/io/include/ TYPE INCLUDE COMPONENT development)
endif()
if(COVRAD_BUILD_TESTING_KIT)
  install(DIRECTORY proptests/testing/include/ TYPE INCLUDE COMPONENT development)
endif()

foreach(program covrad-cli covrad-check)
  if(TARGET ${program})
    covrad_find_libraries_from(${program} ${CMAKE_INSTALL_FULL_BINDIR})
    install(TARGETS ${program} COMPONENT runtime)
  endif()
endforeach()

configure_file(lib/cmake/covrad-config.cmake.in ${staging}/covrad-config.cmake @ONLY)
install(FILES ${staging}/covrad-config.cmake ${staging}/covrad-config-version.cmake
  lib/cmake/FindGMP.cmake lib/cmake/FindMPFR.cmake lib/cmake/FindGeographicLib.cmake
  DESTINATION ${package_folder} COMPONENT development)
