# ./run makes this environment.
if(NOT DEFINED Python_EXECUTABLE AND EXISTS ${PROJECT_SOURCE_DIR}/build/python-env/bin/python)
  set(Python_EXECUTABLE ${PROJECT_SOURCE_DIR}/build/python-env/bin/python)
endif()
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_DIR OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
if(NOT nanobind_DIR)
  message(FATAL_ERROR "The Python package needs nanobind: ${Python_EXECUTABLE} -m pip install nanobind")
endif()
find_package(nanobind CONFIG REQUIRED)
find_package(Threads REQUIRED)

covrad_sources(sources src)
nanobind_add_module(covrad-python NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
covrad_configure(covrad-python)
target_link_libraries(covrad-python PRIVATE covrad::certified covrad::io covrad-generator Threads::Threads)
target_link_options(covrad-python PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
# The libraries do the work. More optimization of the binding would only lengthen its build.
target_compile_options(covrad-python PRIVATE $<$<CONFIG:Release>:-O1>)
# nanobind's own sources are not for clang-tidy.
set_target_properties(nanobind-static PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
target_compile_options(nanobind-static PRIVATE $<$<CONFIG:Release>:-O1>)

# The package can be imported from the build's folder python/.
set(package ${PROJECT_BINARY_DIR}/python/covrad)
set_target_properties(covrad-python PROPERTIES OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY ${package})
file(MAKE_DIRECTORY ${package})
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/covrad covrad/*.py)
foreach(name IN LISTS files)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/covrad/${name} ${package}/${name} SYMBOLIC)
endforeach()

if(SKBUILD)
  install(TARGETS covrad-python LIBRARY DESTINATION covrad)
  install(TARGETS covrad-check RUNTIME DESTINATION ${SKBUILD_SCRIPTS_DIR})
  if(TARGET covrad-cli)
    install(TARGETS covrad-cli RUNTIME DESTINATION ${SKBUILD_SCRIPTS_DIR})
  endif()
endif()

if(COVRAD_BUILD_TESTS)
  add_test(NAME python COMMAND ${Python_EXECUTABLE} -B -m pytest ${CMAKE_CURRENT_SOURCE_DIR}/tests)
  set_tests_properties(python PROPERTIES ENVIRONMENT_MODIFICATION
    "PYTHONPATH=set:${PROJECT_BINARY_DIR}/python;PATH=path_list_prepend:$<TARGET_FILE_DIR:covrad-cli>")
endif()
