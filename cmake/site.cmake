# The site in dist/: the interface's module, and the page that tools/assemble-site.js puts together around it.

add_executable(quadrica-ui ${QUADRICA_BROWSER_SOURCES})
target_compile_options(quadrica-ui PRIVATE -Oz)
target_link_libraries(quadrica-ui PRIVATE quadrica_ui quadrica_warnings)
target_link_options(quadrica-ui PRIVATE ${QUADRICA_LINK_OPTIMISATION} --bind -sMODULARIZE
                    -sEXPORT_NAME=createQuadricaInterface -sENVIRONMENT=web -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=2MB
                    -sINITIAL_MEMORY=32MB -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sFILESYSTEM=0
                    -sDYNAMIC_EXECUTION=0)

# Binaryen comes with Emscripten, which knows where it is.
find_program(QUADRICA_EM_CONFIG em-config HINTS ${EMSCRIPTEN_ROOT_PATH} REQUIRED NO_CMAKE_FIND_ROOT_PATH)
execute_process(COMMAND ${QUADRICA_EM_CONFIG} BINARYEN_ROOT OUTPUT_VARIABLE binaryen OUTPUT_STRIP_TRAILING_WHITESPACE)
set(split ${PROJECT_SOURCE_DIR}/tools/split-core.js)
add_custom_command(OUTPUT core-first.wasm core-rest.wasm
                   COMMAND ${QUADRICA_NODE} ${split} ${binaryen}/bin ${CMAKE_BINARY_DIR}
                   DEPENDS quadrica-core ${split} COMMENT "Splitting the core")

find_program(QUADRICA_ESBUILD esbuild REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_program(QUADRICA_ZOPFLI zopfli NO_CMAKE_FIND_ROOT_PATH)
file(GLOB web_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/web/*.*)
set(assemble ${PROJECT_SOURCE_DIR}/tools/assemble-site.js)
add_custom_command(OUTPUT ${QUADRICA_DIST}/index.html ${QUADRICA_DIST}/quadrica.html
                   COMMAND ${QUADRICA_NODE} ${assemble} ${QUADRICA_ESBUILD} ${QUADRICA_ZOPFLI} ${CMAKE_BINARY_DIR}
                           ${QUADRICA_DIST} ${imgui_SOURCE_DIR}
                   DEPENDS quadrica-ui core-first.wasm core-rest.wasm ${assemble} ${PROJECT_SOURCE_DIR}/index.html ${web_files}
                   COMMENT "Assembling the site")
add_custom_target(site ALL DEPENDS ${QUADRICA_DIST}/index.html)
