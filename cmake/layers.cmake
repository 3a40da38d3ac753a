# Each folder of src/ is a layer with a target of its own, so a wrong dependency fails to link.

# Sets <variable> to the .cpp files below <folder>. New files need no entry anywhere.
function(quadrica_sources variable folder)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
  set(${variable} ${found} PARENT_SCOPE)
endfunction()

# quadrica_layer(<name> [OBJECT] [FAST <pattern>...] USES <layers>... LIBRARIES <header libraries>...) builds src/<name>.
# In WebAssembly every byte is downloaded, so only the files whose paths match a FAST pattern are optimised for speed;
# they form the target quadrica_<name>_fast. Natively, their whole layer is.
function(quadrica_layer name)
  cmake_parse_arguments(ARG "OBJECT" "" "FAST;USES;LIBRARIES" ${ARGN})
  quadrica_sources(sources src/${name})
  set(targets quadrica_${name})
  if(EMSCRIPTEN AND ARG_FAST)
    list(JOIN ARG_FAST "|" patterns)
    set(fast_sources ${sources})
    list(FILTER fast_sources INCLUDE REGEX "/src/${name}/(${patterns})")
    list(REMOVE_ITEM sources ${fast_sources})
    add_library(quadrica_${name}_fast OBJECT ${fast_sources})
    # Vector instructions stay out of the other files, since WebKit must compile each function that has one before it can run it.
    target_compile_options(quadrica_${name}_fast PRIVATE -O2 -msimd128)
    # The library's own std::string is built without inlining. These files bring theirs, which then serves all others.
    target_compile_definitions(quadrica_${name}_fast PRIVATE _LIBCPP_DISABLE_EXTERN_TEMPLATE)
    list(APPEND sources $<TARGET_OBJECTS:quadrica_${name}_fast>)
    list(APPEND targets quadrica_${name}_fast)
    set_property(GLOBAL APPEND PROPERTY QUADRICA_FAST_OBJECTS
                 "$<FILTER:$<TARGET_OBJECTS:quadrica_${name}_fast>,EXCLUDE,[.]pch>")
  endif()
  if(ARG_OBJECT)
    add_library(quadrica_${name} OBJECT ${sources})
  else()
    add_library(quadrica_${name} STATIC ${sources})
  endif()
  list(TRANSFORM ARG_USES PREPEND quadrica_)
  list(TRANSFORM ARG_LIBRARIES PREPEND quadrica_)
  foreach(target IN LISTS targets)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR}/src)
    target_link_libraries(${target} PUBLIC ${ARG_USES} PRIVATE ${ARG_LIBRARIES} quadrica_warnings)
  endforeach()
  if(QUADRICA_FUZZ)
    # Optimising instrumented code would take far longer than the short run.
    target_compile_options(quadrica_${name} PRIVATE -O0)
  elseif(EMSCRIPTEN)
    target_compile_options(quadrica_${name} PRIVATE -Oz -flto)
  elseif(ARG_FAST)
    target_compile_options(quadrica_${name} PRIVATE -O2)
  else()
    target_compile_options(quadrica_${name} PRIVATE -O1)
  endif()
endfunction()
