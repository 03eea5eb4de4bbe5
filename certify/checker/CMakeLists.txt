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
