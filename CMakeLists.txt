cmake_minimum_required(VERSION 3.25)
file(READ package.json package)
string(JSON version GET "${package}" version)
project(Quadrica VERSION ${version} LANGUAGES CXX)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS package.json)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(QUADRICA_TESTS "Build the Catch2 tests" OFF)
option(QUADRICA_FUZZ "Build with libFuzzer and the sanitizers, for tools/fuzz" OFF)
option(QUADRICA_WERROR "Treat warnings as errors" OFF)

include(cmake/toolchain.cmake)
include(cmake/dependencies.cmake)
include(cmake/layers.cmake)

quadrica_layer(base LIBRARIES utf8cpp FAST decoding text work)
quadrica_layer(math USES base LIBRARIES boost eigen FAST
               "analysis/interval"
               "binary/(binary_form|class_|composer|cycle|form_|nucomp|reduction|subgroup_basis)"
               "integers/(elliptic_curves|modular|rho)"
               "matrices/(conversions|elimination|product)"
               "modular/"
               "numbers/(integer|lehmer|limb|montgomery|primes|rational|residue|scalar\\.|size)"
               "numeric/(accuracy|ball|doubles|relaxation)"
               "polynomials/(factor_degrees|polynomial\\.|real_roots|univariate)"
               "statistics/moments"
               VECTORISED
               "integers/(quadratic_sieve|relations)"
               "modular/(lifting|sliced_product|word_)"
               "numeric/(decompositions|floating_svd|symmetric_eigen)")
if(EMSCRIPTEN)
  # Eigen's singular values are much code, whose time goes into kernels that decompositions.cpp supplies.
  set_source_files_properties(src/math/numeric/floating_svd.cpp PROPERTIES COMPILE_OPTIONS -Oz SKIP_PRECOMPILE_HEADERS ON)
endif()
quadrica_layer(notation USES math FAST characters matrix_market numerals plain_list scan_numbers "sheet\\." sheet_dialect)
# A large matrix passes through decimal_writer.cpp entry by entry.
quadrica_layer(report USES base LIBRARIES json VECTORISED decimal_writer)
# An object library: calculators register themselves, so no symbol would pull them out of an archive.
quadrica_layer(calculators OBJECT USES notation report LIBRARIES json)
if(EMSCRIPTEN)
  set_source_files_properties(src/calculators/kit/matrix_value.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
                              COMPILE_OPTIONS "-O2;-fno-lto;-D_LIBCPP_DISABLE_EXTERN_TEMPLATE")
endif()
quadrica_layer(study OBJECT USES calculators LIBRARIES json)
include(cmake/topics.cmake)
include(cmake/precompiled.cmake)
if(EMSCRIPTEN OR QUADRICA_TESTS)
  include(cmake/interface.cmake)
endif()

if(EMSCRIPTEN)
  include(cmake/core_module.cmake)
  include(cmake/site.cmake)
else()
  quadrica_sources(cli_sources src/cli)
  add_executable(quadrica ${cli_sources})
  target_link_libraries(quadrica PRIVATE quadrica_calculators quadrica_warnings quadrica_json)
  target_compile_definitions(quadrica PRIVATE QUADRICA_VERSION="${PROJECT_VERSION}")
  install(TARGETS quadrica)
  include(cmake/fuzzing.cmake)
  if(QUADRICA_TESTS)
    include(cmake/tests.cmake)
  endif()
endif()
