covrad_sources(sources .)
add_executable(covrad-fuzz ${sources})
covrad_configure(covrad-fuzz)
target_compile_options(covrad-fuzz PRIVATE -O0)
target_link_libraries(covrad-fuzz PRIVATE covrad-test-invariants covrad::io)
target_link_options(covrad-fuzz PRIVATE -fsanitize=fuzzer)
covrad_link_core_first(covrad-fuzz)
# The tests share these libraries. Tracing comparisons is slow, and helps only where text is parsed.
set(traced covrad-checker covrad-io covrad-generator covrad-testing covrad-test-invariants covrad-fuzz)
option(COVRAD_TRACE_CORE "Let the core's coverage guide the fuzzers, which pays only in long runs" OFF)
if(COVRAD_TRACE_CORE)
  list(APPEND traced covrad)
endif()
foreach(target IN LISTS traced)
  target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  if(NOT target MATCHES "^covrad-(io|checker)$")
    target_compile_options(${target} PRIVATE -fno-sanitize-coverage=trace-cmp)
  endif()
endforeach()
add_custom_target(fuzzers DEPENDS covrad-fuzz)

# covrad_add_fuzz_test(TARGET RUNS): replays the target's seeds, and goes on from them with a fixed seed. No corpus
# folder is named, so nothing is kept from one run to the next.
function(covrad_add_fuzz_test target runs)
  file(GLOB seeds CONFIGURE_DEPENDS corpus/${target}/*)
  list(JOIN seeds "," seeds)
  add_test(NAME fuzz-${target} COMMAND covrad-fuzz --target=${target} -seed_inputs=${seeds} -seed=1 -runs=${runs}
    -dict=${CMAKE_CURRENT_SOURCE_DIR}/words.dict -max_len=4096 -timeout=120 -print_funcs=0)
endfunction()

foreach(target number weights table tsplib json geojson ply claim batch certificate)
  covrad_add_fuzz_test(${target} 2000)
endforeach()
covrad_add_fuzz_test(differential 30)
covrad_add_fuzz_test(soundness 100)
# CI gives these files to the formal checker too.
set_property(TEST fuzz-soundness PROPERTY ENVIRONMENT COVRAD_FORGERIES=${PROJECT_BINARY_DIR}/forgeries)
