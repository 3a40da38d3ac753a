# build/fuzz/fuzz-NAME for each file of tests/fuzz. toolchain.cmake has put the sanitizers on every layer.

quadrica_sources(fuzz_sources tests/fuzz)
foreach(source ${fuzz_sources})
  cmake_path(GET source STEM name)
  add_executable(fuzz-${name} ${source})
  target_link_libraries(fuzz-${name} PRIVATE quadrica_calculators quadrica_warnings)
  if(QUADRICA_FUZZ)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  else()
    # Never built in this tree, but the linter reads their flags here.
    set_target_properties(fuzz-${name} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endforeach()
