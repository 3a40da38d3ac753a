# Compiler flags for both targets. Assertions stay on in every build: stopping is better than a wrong answer.

if(EMSCRIPTEN)
  # With -Os or -Oz, em++ stops all inlining, which makes C++ larger as well as slower.
  add_compile_options(-fwasm-exceptions -msign-ext -mnontrapping-fptoint -finline-functions -fno-c++-static-destructors)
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
