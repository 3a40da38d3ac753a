cmake_minimum_required(VERSION 3.24)
project(Quadrica VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(QUADRICA_TESTS "Build the Catch2 tests" OFF)

include(cmake/toolchain.cmake)
include(cmake/dependencies.cmake)
include(cmake/layers.cmake)

quadrica_layer(base LIBRARIES utf8cpp)
quadrica_layer(math USES base LIBRARIES boost eigen)
quadrica_layer(notation USES math)
quadrica_layer(report USES base LIBRARIES json)
# A large matrix passes through this one file of its layer entry by entry.
set_source_files_properties(src/report/decimal_writer.cpp PROPERTIES COMPILE_OPTIONS "-O2;-finline-functions")
# An object library: calculators register themselves, so no symbol would pull them out of an archive.
quadrica_layer(calculators OBJECT USES notation report LIBRARIES json)
quadrica_layer(study OBJECT USES calculators LIBRARIES json)
include(cmake/topics.cmake)
include(cmake/interface.cmake)

if(EMSCRIPTEN)
  include(cmake/core_module.cmake)
  include(cmake/site.cmake)
else()
  quadrica_sources(cli_sources src/cli)
  add_executable(quadrica ${cli_sources})
  target_link_libraries(quadrica PRIVATE quadrica_calculators quadrica_warnings quadrica_json)
  target_compile_definitions(quadrica PRIVATE QUADRICA_VERSION="${PROJECT_VERSION}")
  install(TARGETS quadrica)
  if(QUADRICA_TESTS)
    include(cmake/tests.cmake)
  endif()
endif()
