# Compiler flags for both targets. Assertions stay on in every build: stopping is better than a wrong answer.

if(EMSCRIPTEN)
  # With -Os or -Oz, em++ stops all inlining, which makes C++ larger as well as slower.
  add_compile_options(-msign-ext -mnontrapping-fptoint -finline-functions -fno-c++-static-destructors)
  # Run-time types would name every lambda. Only the executables' own files keep them, for Embind.
  add_compile_options($<$<NOT:$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>>:-fno-rtti>)
  # A current em++ refuses the two flags together, so a target chooses by this property.
  add_compile_options($<IF:$<BOOL:$<TARGET_PROPERTY:QUADRICA_NO_EXCEPTIONS>>,-fno-exceptions,-fwasm-exceptions>)
  add_link_options(-fwasm-exceptions -msimd128)
endif()

if(QUADRICA_FUZZ)
  # The standard library's own assertions catch an index that is wrong but stays inside the allocation.
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow,fuzzer-no-link -fno-sanitize=vptr,function
                 -fno-sanitize-recover=all)
  add_compile_options(${sanitizers} -D_GLIBCXX_ASSERTIONS)
  add_link_options(${sanitizers})
endif()

add_library(quadrica_warnings INTERFACE)
target_compile_options(quadrica_warnings INTERFACE -Wall -Wextra -Wshadow -Wno-missing-field-initializers
                       $<$<BOOL:${QUADRICA_WERROR}>:-Werror>)
# GCC's optimiser raises these falsely, inside its own std::string and std::optional.
target_compile_options(quadrica_warnings INTERFACE
                       $<$<CXX_COMPILER_ID:GNU>:-Wno-stringop-overflow -Wno-restrict -Wno-maybe-uninitialized>)
