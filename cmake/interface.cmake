# The page's interface on Dear ImGui. All of it builds natively too, but for the folders that need a browser.

FetchContent_MakeAvailable(imgui)
add_library(quadrica_imgui STATIC ${imgui_SOURCE_DIR}/imgui.cpp ${imgui_SOURCE_DIR}/imgui_draw.cpp
                                  ${imgui_SOURCE_DIR}/imgui_tables.cpp ${imgui_SOURCE_DIR}/imgui_widgets.cpp)
target_include_directories(quadrica_imgui SYSTEM PUBLIC ${imgui_SOURCE_DIR} ${imgui_SOURCE_DIR}/backends)
target_compile_definitions(quadrica_imgui PUBLIC IMGUI_USE_WCHAR32 ImDrawIdx=unsigned IMGUI_DEFINE_MATH_OPERATORS
                           IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS)

find_file(QUADRICA_TEXT_FONT Inter-Regular.otf PATHS /usr/share/fonts/opentype/inter REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_file(QUADRICA_BOLD_FONT Inter-SemiBold.otf PATHS /usr/share/fonts/opentype/inter REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_file(QUADRICA_MATH_FONT STIXMath-Regular.otf PATHS /usr/share/fonts/opentype/stix-word REQUIRED
          NO_CMAKE_FIND_ROOT_PATH)
# The system's Python comes first, because that is the one for which Debian installs fontTools.
find_program(QUADRICA_PYTHON python3 HINTS /usr/bin REQUIRED)
set(font_data ${CMAKE_BINARY_DIR}/generated/font_data.cpp)
set(font_inputs ${PROJECT_SOURCE_DIR}/tools/subset-fonts.py ${QUADRICA_TEXT_FONT} ${QUADRICA_BOLD_FONT}
                ${QUADRICA_MATH_FONT} ${PROJECT_SOURCE_DIR}/src/report/symbols.cpp)
add_custom_command(OUTPUT ${font_data} COMMAND ${QUADRICA_PYTHON} ${font_inputs} ${font_data} DEPENDS ${font_inputs}
                   COMMENT "Subsetting the fonts")
add_library(quadrica_fonts STATIC ${font_data})

quadrica_sources(ui_sources src/ui)
set(QUADRICA_BROWSER_SOURCES ${ui_sources})
list(FILTER QUADRICA_BROWSER_SOURCES INCLUDE REGEX "/src/ui/(browser|plot/webgl)/")
list(FILTER ui_sources EXCLUDE REGEX "/src/ui/(browser|plot/webgl)/")
add_library(quadrica_ui STATIC ${ui_sources})
target_link_libraries(quadrica_ui PUBLIC quadrica_report quadrica_imgui PRIVATE quadrica_fonts quadrica_warnings)

if(EMSCRIPTEN)
  include(cmake/shaders.cmake)
  quadrica_header_library(stb stb stb_image_write.h)
  target_link_libraries(quadrica_ui INTERFACE quadrica_shaders quadrica_stb)
  target_sources(quadrica_imgui PRIVATE ${imgui_SOURCE_DIR}/backends/imgui_impl_opengl3.cpp)
  target_compile_definitions(quadrica_imgui PUBLIC IMGUI_IMPL_OPENGL_ES3 IMGUI_DISABLE_FILE_FUNCTIONS)
  target_compile_options(quadrica_imgui PRIVATE -Os)
  target_compile_options(quadrica_ui PRIVATE -Os)
endif()
