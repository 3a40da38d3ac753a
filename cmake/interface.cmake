# The page's interface on Dear ImGui. All of it builds natively too, but for the folders that need a browser.

FetchContent_MakeAvailable(imgui)
add_library(quadrica_imgui STATIC ${imgui_SOURCE_DIR}/imgui.cpp ${imgui_SOURCE_DIR}/imgui_draw.cpp
                                  ${imgui_SOURCE_DIR}/imgui_tables.cpp ${imgui_SOURCE_DIR}/imgui_widgets.cpp)
target_include_directories(quadrica_imgui SYSTEM PUBLIC ${imgui_SOURCE_DIR} ${imgui_SOURCE_DIR}/backends)
target_compile_definitions(quadrica_imgui PUBLIC IMGUI_USE_WCHAR32 ImDrawIdx=unsigned IMGUI_DEFINE_MATH_OPERATORS
                           IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS)

# Sets <variable> to the font <file>, unless it is set already.
function(quadrica_font variable file)
  find_file(${variable} ${file} PATHS /usr/share/fonts /usr/local/share/fonts $ENV{CONDA_PREFIX}/fonts /Library/Fonts
            $ENV{HOME}/Library/Fonts $ENV{HOME}/.local/share/fonts
            PATH_SUFFIXES opentype/inter opentype/stix-word inter stix OTF REQUIRED NO_CMAKE_FIND_ROOT_PATH)
endfunction()
quadrica_font(QUADRICA_TEXT_FONT Inter-Regular.otf)
quadrica_font(QUADRICA_BOLD_FONT Inter-SemiBold.otf)
quadrica_font(QUADRICA_MATH_FONT STIXMath-Regular.otf)

# Sets <verdict> to false for a <python> that lacks fontTools.
function(quadrica_has_font_tools verdict python)
  execute_process(COMMAND ${python} -c "import fontTools" RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)
  if(failed)
    set(${verdict} FALSE PARENT_SCOPE)
  endif()
endfunction()
find_program(QUADRICA_PYTHON python3 VALIDATOR quadrica_has_font_tools PATHS /usr/bin REQUIRED)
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
target_precompile_headers(quadrica_ui PRIVATE ${standard_headers} [["report/report.hpp"]])

if(EMSCRIPTEN)
  include(cmake/shaders.cmake)
  quadrica_header_library(stb stb stb_image_write.h)
  target_link_libraries(quadrica_ui INTERFACE quadrica_shaders quadrica_stb)
  target_sources(quadrica_imgui PRIVATE ${imgui_SOURCE_DIR}/backends/imgui_impl_opengl3.cpp)
  target_compile_definitions(quadrica_imgui PUBLIC IMGUI_IMPL_OPENGL_ES3 IMGUI_DISABLE_FILE_FUNCTIONS)
  # A fault in the interface stops the page, so code to clean up after one would only add to the download.
  # The files that read what users stored do recover.
  target_compile_options(quadrica_imgui PRIVATE -Oz -fno-exceptions)
  target_compile_options(quadrica_ui PRIVATE -Oz -fno-exceptions)
  set_source_files_properties(src/ui/notebook/notebooks.cpp src/ui/study/progress.cpp src/ui/study/overview_page.cpp
                              PROPERTIES COMPILE_OPTIONS -fexceptions SKIP_PRECOMPILE_HEADERS ON)
endif()
