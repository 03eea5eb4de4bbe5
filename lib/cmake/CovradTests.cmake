find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)

# Boost.Test defines main() only on its first inclusion, so this file cannot join a unity file.
add_library(test-main OBJECT ${PROJECT_SOURCE_DIR}/proptests/support/main.cpp)
covrad_configure(test-main)
target_link_libraries(test-main PUBLIC Boost::unit_test_framework)

# The programs list the cases that they skip, with the reasons, and CTest ends its output with that list.
set(skipped_list ${PROJECT_BINARY_DIR}/skipped-tests.txt)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/CTestCustom.cmake CONTENT [[
set(CTEST_CUSTOM_PRE_TEST "\"@CMAKE_COMMAND@\" -E copy /dev/null \"@skipped_list@\"")
set(CTEST_CUSTOM_POST_TEST "\"@CMAKE_COMMAND@\" -E cat \"@skipped_list@\"")
]] @ONLY)

# covrad_add_tests(NAME FOLDER LIBRARY...): one Boost.Test program, test-NAME, from the folder's .cpp files.
# Under TSan, only the cases with "thread" in their names are run.
function(covrad_add_tests name folder)
  covrad_sources(sources ${folder})
  if(COVRAD_SANITIZE STREQUAL "thread")
    set(selection "--run_test=*thread*" "--run_test=*/*thread*")
    covrad_keep_thread_cases(sources threaded)
  endif()

  add_executable(test-${name} ${sources})
  covrad_configure(test-${name})
  target_include_directories(test-${name} PRIVATE ${PROJECT_SOURCE_DIR}/proptests ${PROJECT_SOURCE_DIR}/lib)
  target_link_libraries(test-${name} PRIVATE test-main ${ARGN})
  # The tests' own code is slow to compile and quick to run.
  target_compile_options(test-${name} PRIVATE -O0)

  add_test(NAME ${name} COMMAND test-${name} ${selection})
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "COVRAD_SHARED_DIR=${COVRAD_SHARED_DIR};COVRAD_SKIPPED_LIST=${skipped_list}")
  if(threaded)
    set_tests_properties(${name} PROPERTIES LABELS threads)
  elseif(selection)
    set_target_properties(test-${name} PROPERTIES EXCLUDE_FROM_ALL ON)
    set_tests_properties(${name} PROPERTIES DISABLED ON)
  endif()
endfunction()

# covrad_link_core_first(PROGRAM...): of an inline function the linker keeps the first copy. That would be the program's
# own, which is not optimized, and the core would run at half its speed, in other code than users get.
function(covrad_link_core_first)
  if(NOT BUILD_SHARED_LIBS)
    foreach(program IN LISTS ARGN)
      target_link_options(${program} PRIVATE $<TARGET_OBJECTS:covrad>)
    endforeach()
  endif()
endfunction()

# covrad_keep_thread_cases(LIST RESULT): if a source has such a case, sets RESULT, and drops the sources that have only
# other cases.
function(covrad_keep_thread_cases list result)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${${list}})
  foreach(source IN LISTS ${list})
    file(STRINGS ${source} cases REGEX "^[A-Z_]*BOOST_[A-Z_]*(CASE|PROP)")
    if(cases MATCHES "\\([a-z0-9_]*thread")
      set(found ON)
    elseif(cases)
      continue()
    endif()
    list(APPEND kept ${source})
  endforeach()
  if(found)
    set(${list} ${kept} PARENT_SCOPE)
    set(${result} ON PARENT_SCOPE)
  endif()
endfunction()
