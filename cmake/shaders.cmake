# The target quadrica_shaders offers shader_sources.hpp, in which shaders/conic.frag is the string shaders::conic_frag.

file(GLOB shader_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${shader_files})

set(shader_definitions "")
foreach(shader_file IN LISTS shader_files)
  cmake_path(GET shader_file FILENAME shader_name)
  string(MAKE_C_IDENTIFIER ${shader_name} shader_name)
  file(READ ${shader_file} shader_text)
  string(REGEX REPLACE " *//[^\n]*" "" shader_text "${shader_text}")
  string(APPEND shader_definitions "constexpr const char* ${shader_name} = R\"glsl(${shader_text})glsl\";\n")
endforeach()

file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/include/shaders/shader_sources.hpp @ONLY
     CONTENT "#pragma once\nnamespace quadrica::shaders {\n@shader_definitions@}\n")
add_library(quadrica_shaders INTERFACE)
target_include_directories(quadrica_shaders INTERFACE ${CMAKE_BINARY_DIR}/include/shaders)
