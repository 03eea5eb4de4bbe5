find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Iconv REQUIRED)
find_package(GeographicLib REQUIRED)
find_package(ZLIB REQUIRED)

covrad_sources(sources src/earth src/gis src/read src/write)
add_library(covrad-io ${sources})
add_library(covrad::io ALIAS covrad-io)
set_target_properties(covrad-io PROPERTIES EXPORT_NAME io)
covrad_configure(covrad-io)
target_include_directories(covrad-io PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE src ${PROJECT_SOURCE_DIR}/lib/core/src)
target_link_libraries(covrad-io
  PUBLIC covrad::covrad
  PRIVATE fmt::fmt MPFR::mpfr $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> Iconv::Iconv GeographicLib::GeographicLib
    ZLIB::ZLIB ${CMAKE_DL_LIBS})
