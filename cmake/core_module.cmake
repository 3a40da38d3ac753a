# dist/quadrica-core.js: the registry behind Embind, for Node, pages and workers.

option(QUADRICA_QUICK_LINK "Skip Binaryen's optimiser: larger modules, linked in seconds" OFF)
if(QUADRICA_QUICK_LINK)
  set(QUADRICA_LINK_OPTIMISATION -O1)
else()
  set(QUADRICA_LINK_OPTIMISATION -Os)
endif()
set(QUADRICA_DIST ${PROJECT_SOURCE_DIR}/dist)

quadrica_sources(binding_sources src/bindings)
add_executable(quadrica-core ${binding_sources})
target_compile_options(quadrica-core PRIVATE -Oz)
target_link_libraries(quadrica-core PRIVATE quadrica_calculators quadrica_study quadrica_warnings)
set(core_api ${PROJECT_SOURCE_DIR}/web/core/api.js)
target_link_options(quadrica-core PRIVATE ${QUADRICA_LINK_OPTIMISATION} --bind -sMODULARIZE
                    -sEXPORT_NAME=createQuadricaCore -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=4MB
                    -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sNODEJS_CATCH_EXIT=0 -sNODEJS_CATCH_REJECTION=0
                    "SHELL:--post-js ${core_api}")
# Of a template that several files instantiate the linker keeps the first copy, so the fast ones must come first.
get_property(fast_objects GLOBAL PROPERTY QUADRICA_FAST_OBJECTS)
get_property(vectorised_objects GLOBAL PROPERTY QUADRICA_VECTORISED_OBJECTS)
target_link_options(quadrica-core PRIVATE ${fast_objects} ${vectorised_objects})
set(embed ${PROJECT_SOURCE_DIR}/tools/embed-core.js)
set_target_properties(quadrica-core PROPERTIES LINK_DEPENDS "${core_api};${embed};${CMAKE_BINARY_DIR}/course.txt")
find_program(QUADRICA_NODE NAMES node nodejs REQUIRED NO_CMAKE_FIND_ROOT_PATH)
add_custom_command(TARGET quadrica-core POST_BUILD BYPRODUCTS ${QUADRICA_DIST}/quadrica-core.js
                   COMMAND ${QUADRICA_NODE} ${embed} ${CMAKE_BINARY_DIR} ${QUADRICA_DIST}/quadrica-core.js)
configure_file(web/core/quadrica-core.d.ts ${QUADRICA_DIST}/quadrica-core.d.ts COPYONLY)

# Built on request only: times plain and fast methods side by side under Node.
add_executable(cut-offs EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/tests/bench/cut_offs.cpp)
target_link_libraries(cut-offs PRIVATE quadrica_math quadrica_warnings)
target_link_options(cut-offs PRIVATE ${QUADRICA_LINK_OPTIMISATION} -sSINGLE_FILE -sALLOW_MEMORY_GROWTH)
