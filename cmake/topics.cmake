# Gives quadrica_study the header topic_sources.hpp, with the id and text of each file src/study/topics/NN-id.txt.

file(GLOB topic_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/study/topics/*.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${topic_files})

set(topic_entries "")
foreach(topic_file IN LISTS topic_files)
  cmake_path(GET topic_file STEM topic_id)
  string(REGEX REPLACE "^[0-9]+-" "" topic_id ${topic_id})
  file(READ ${topic_file} topic_text)
  string(APPEND topic_entries "{\"${topic_id}\", R\"topic(${topic_text})topic\"},\n")
endforeach()

file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/include/topics/topic_sources.hpp @ONLY CONTENT [[
#pragma once
namespace quadrica {
struct TopicSource { const char* id; const char* text; };
constexpr TopicSource kTopicSources[] = {
@topic_entries@};
}
]])
target_include_directories(quadrica_study PRIVATE ${CMAKE_BINARY_DIR}/include/topics)
