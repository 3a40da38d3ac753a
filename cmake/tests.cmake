# build/native/unit-tests: every file below tests/unit. Tests are built without optimisation, which is quicker overall.

FetchContent_MakeAvailable(catch2)
set_target_properties(Catch2 PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 32)
set_target_properties(Catch2 Catch2WithMain PROPERTIES SYSTEM ON)

quadrica_sources(test_sources tests/unit)
add_executable(unit-tests ${test_sources})
target_include_directories(unit-tests PRIVATE tests/unit)
target_link_libraries(unit-tests PRIVATE quadrica_calculators quadrica_study quadrica_ui quadrica_json Catch2::Catch2WithMain)
target_precompile_headers(unit-tests PRIVATE ${calculator_headers} <catch2/catch_test_macros.hpp>)
