# Each folder of src/ is a layer with a target of its own, so a wrong dependency fails to link.

# Sets <variable> to the .cpp files below <folder>. New files need no entry anywhere.
function(quadrica_sources variable folder)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
  set(${variable} ${found} PARENT_SCOPE)
endfunction()

# Layers whose time goes into arithmetic are optimised for speed, those that are mostly wording for size.
set(QUADRICA_FAST_LAYERS base math notation)

# quadrica_layer(<name> [OBJECT] USES <layers>... LIBRARIES <header libraries>...) builds src/<name>.
function(quadrica_layer name)
  cmake_parse_arguments(ARG "OBJECT" "" "USES;LIBRARIES" ${ARGN})
  quadrica_sources(sources src/${name})
  if(ARG_OBJECT)
    add_library(quadrica_${name} OBJECT ${sources})
  else()
    add_library(quadrica_${name} STATIC ${sources})
  endif()
  list(TRANSFORM ARG_USES PREPEND quadrica_)
  list(TRANSFORM ARG_LIBRARIES PREPEND quadrica_)
  target_include_directories(quadrica_${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(quadrica_${name} PUBLIC ${ARG_USES} PRIVATE ${ARG_LIBRARIES} quadrica_warnings)
  if(QUADRICA_FUZZ)
    # Optimising instrumented code would take far longer than the short run.
    target_compile_options(quadrica_${name} PRIVATE -O0)
  elseif(name IN_LIST QUADRICA_FAST_LAYERS)
    target_compile_options(quadrica_${name} PRIVATE -O2)
  elseif(EMSCRIPTEN)
    target_compile_options(quadrica_${name} PRIVATE -Oz)
  else()
    target_compile_options(quadrica_${name} PRIVATE -O1)
  endif()
endfunction()
