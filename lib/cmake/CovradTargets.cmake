# covrad_configure(TARGET): the language level, warnings and floating-point rules of all our code.
function(covrad_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  # The filters' error bounds assume that each operation is rounded once, in the order written.
  target_compile_options(${target} PRIVATE -ffp-contract=off -fno-fast-math -fno-math-errno -Wall -Wextra -Wpedantic)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Clang's -Wshadow objects even to enumerators in a scope of their own. -Wrestrict is wrong about std::string
    # (GCC bug 105329), and -Wsubobject-linkage takes the sources of a unity file for headers.
    target_compile_options(${target} PRIVATE -Wshadow -Wno-restrict -Wno-subobject-linkage)
    # GCC no longer inlines sqrt and the like if gmpxx.h declares its overloads before the standard's.
    target_compile_options(${target} PRIVATE -includecmath)
  endif()
  get_target_property(type ${target} TYPE)
  if(type MATCHES "^(STATIC|OBJECT)_LIBRARY$" AND NOT DEFINED CMAKE_POSITION_INDEPENDENT_CODE)
    # So that one build serves the programs and the Python module, and is inlined as it would be for a program.
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  endif()
  if(COVRAD_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()

# covrad_sources(VARIABLE FOLDER...): the .cpp files of the folders.
function(covrad_sources variable)
  list(TRANSFORM ARGN APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()
