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
# The files that read what users stored catch exceptions, which the rest of the interface does without.
set(recovering "/src/ui/(notebook/notebooks|study/progress|study/overview_page)\\.cpp")
set(recovering_sources ${ui_sources})
list(FILTER recovering_sources INCLUDE REGEX ${recovering})
list(FILTER ui_sources EXCLUDE REGEX ${recovering})
add_library(quadrica_ui_recovering OBJECT ${recovering_sources})
target_link_libraries(quadrica_ui_recovering PRIVATE quadrica_report quadrica_imgui quadrica_warnings)
add_library(quadrica_ui STATIC ${ui_sources} $<TARGET_OBJECTS:quadrica_ui_recovering>)
target_link_libraries(quadrica_ui PUBLIC quadrica_report quadrica_imgui PRIVATE quadrica_fonts quadrica_warnings)
target_precompile_headers(quadrica_ui PRIVATE ${standard_headers} [["report/report.hpp"]])

if(EMSCRIPTEN)
  include(cmake/shaders.cmake)
  quadrica_header_library(stb stb stb_image_write.h)
  target_link_libraries(quadrica_ui INTERFACE quadrica_shaders quadrica_stb)
  target_sources(quadrica_imgui PRIVATE ${imgui_SOURCE_DIR}/backends/imgui_impl_opengl3.cpp)
  target_compile_definitions(quadrica_imgui PUBLIC IMGUI_IMPL_OPENGL_ES3 IMGUI_DISABLE_FILE_FUNCTIONS)
  # A fault in the interface stops the page, so code to clean up after one would only add to the download.
  set_target_properties(quadrica_imgui quadrica_ui PROPERTIES QUADRICA_NO_EXCEPTIONS ON)
  target_compile_options(quadrica_imgui PRIVATE -Oz -flto)
  target_compile_options(quadrica_ui PRIVATE -Oz -flto)
  # At link time their handlers would be dropped, since the functions that they call claim never to throw.
  target_compile_options(quadrica_ui_recovering PRIVATE -Oz)
endif()
