find_package(nlohmann_json REQUIRED)

add_executable(planted-solver planted/solver.cpp)
covrad_configure(planted-solver)
target_link_libraries(planted-solver PRIVATE covrad::io)

covrad_add_tests(audit . covrad::testing covrad::checker covrad-test-support nlohmann_json::nlohmann_json)
target_sources(test-audit PRIVATE ../cli/workspace.cpp)
target_compile_definitions(test-audit PRIVATE
  COVRAD_SOURCE_DIR="${PROJECT_SOURCE_DIR}" COVRAD_BIN_DIR="$<TARGET_FILE_DIR:covrad-cli>")
add_dependencies(test-audit covrad-cli covrad-check planted-solver)
