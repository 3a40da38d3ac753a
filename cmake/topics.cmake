# Joins the files src/study/topics/NN-id.txt into the course. The core module holds only its outline, in
# course_outline.hpp: each topic's head and its lines that begin with #. The whole text is course.txt, which the page
# fetches when it is needed, and which the public core has inside. The examples'
# calculations go into course_examples.hpp, and become presets.

file(GLOB topic_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/study/topics/*.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${topic_files})

set(course "")
set(outline "")
set(examples "")
foreach(topic_file IN LISTS topic_files)
  cmake_path(GET topic_file STEM topic_id)
  string(REGEX REPLACE "^[0-9]+-" "" topic_id ${topic_id})
  file(READ ${topic_file} topic_text)
  string(APPEND course "\n=== ${topic_id}\n${topic_text}")

  string(FIND "${topic_text}" "\n\n" head_end)
  string(SUBSTRING "${topic_text}" 0 ${head_end} topic_head)
  string(REGEX REPLACE "\n([^#\n]|##)[^\n]*" "" item_heads "\n${topic_text}")
  string(REGEX REPLACE "\n\n+" "\n\n" item_heads "${item_heads}")
  string(APPEND outline "\n=== ${topic_id}\n${topic_head}${item_heads}")

  # Of the examples, less their errata, only the heads and the calculations stay.
  string(REGEX REPLACE "\nerratum: [^\n]*(\n[^\n]+)*" "" runs "${topic_text}")
  string(REGEX REPLACE "\n(# Example [0-9]|run: )" "\n>\\1" runs "${runs}")
  string(REGEX REPLACE "\n\n[^>][^\n]*(\n[^\n]+)*" "" runs "\n\n${runs}")
  string(REGEX REPLACE "\n[^>\n][^\n]*" "" runs "${runs}")
  string(APPEND examples "${runs}")
endforeach()
string(REGEX REPLACE "\n+>" "\n" examples "${examples}")

file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/include/topics/course_examples.hpp @ONLY CONTENT [[
#pragma once
namespace quadrica {
constexpr const char* kCourseExamples = R"course(@examples@)course";
}
]])
set_source_files_properties(src/calculators/course_calls.cpp PROPERTIES INCLUDE_DIRECTORIES ${CMAKE_BINARY_DIR}/include/topics)

file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/include/topics/course_outline.hpp @ONLY CONTENT [[
#pragma once
namespace quadrica {
constexpr const char* kCourseOutline = R"course(@outline@)course";
}
]])
target_include_directories(quadrica_study PRIVATE ${CMAKE_BINARY_DIR}/include/topics)

file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/course.txt @ONLY CONTENT "@course@")
