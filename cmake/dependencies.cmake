# Third-party code. Header-only libraries come from the system; Dear ImGui and Catch2 are built from source.
# tools/lib/setup.sh supplies local copies of those two through FETCHCONTENT_SOURCE_DIR_<NAME>.

include(FetchContent)
FetchContent_Declare(imgui GIT_REPOSITORY https://github.com/ocornut/imgui.git GIT_TAG v1.90.1 GIT_SHALLOW ON)
FetchContent_Declare(catch2 GIT_REPOSITORY https://github.com/catchorg/Catch2.git GIT_TAG v3.7.1 GIT_SHALLOW ON)

# Declares the target quadrica_<name> for the headers in <folder>, found by one <header> in it.
# The folder is linked into a private include directory, because em++ must not see the host's C library headers.
function(quadrica_header_library name folder header)
  find_path(QUADRICA_${name}_PARENT ${folder}/${header} HINTS $ENV{CONDA_PREFIX}/include
            PATHS /usr/include /usr/local/include /opt/homebrew/include PATH_SUFFIXES eigen3 REQUIRED NO_CMAKE_FIND_ROOT_PATH)
  set(private ${CMAKE_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${private})
  file(CREATE_LINK ${QUADRICA_${name}_PARENT}/${folder} ${private}/${folder} SYMBOLIC)
  add_library(quadrica_${name} INTERFACE)
  target_include_directories(quadrica_${name} SYSTEM INTERFACE ${private})
endfunction()

quadrica_header_library(boost boost multiprecision/cpp_int.hpp)
quadrica_header_library(eigen Eigen Core)
quadrica_header_library(json nlohmann json.hpp)
quadrica_header_library(utf8cpp utf8cpp utf8.h)
