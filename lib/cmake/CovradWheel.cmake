# For a build by pip, which cannot install system libraries: names all that are missing at once.

set(packages GMP MPFR TBB fmt nlohmann_json GeographicLib ZLIB CLI11)
set(debian_names
  libgmp-dev libmpfr-dev libtbb-dev libfmt-dev nlohmann-json3-dev libgeographiclib-dev zlib1g-dev libcli11-dev)
foreach(package debian_name IN ZIP_LISTS packages debian_names)
  find_package(${package} QUIET)
  if(NOT ${package}_FOUND)
    list(APPEND missing ${package})
    list(APPEND to_install ${debian_name})
  endif()
endforeach()
find_package(Python QUIET COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND)
  list(APPEND missing Python)
  list(APPEND to_install python3-dev)
endif()

if(missing)
  list(JOIN missing ", " missing)
  list(JOIN to_install " " to_install)
  message(FATAL_ERROR "covrad cannot be built without the development files of: ${missing}\n"
    "On Debian or Ubuntu, install them and try again:\n  sudo apt-get install ${to_install}")
endif()

# pip builds in a folder with a random name, which has no place in the programs' messages.
add_compile_options(-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)
