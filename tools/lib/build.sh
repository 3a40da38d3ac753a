# shellcheck shell=bash
# Configures and builds the CMake trees. Sourced after setup.sh.

# Emscripten's optimiser needs Debian's acorn, which a Node.js from elsewhere does not find by itself.
export NODE_PATH=/usr/share/nodejs${NODE_PATH:+:$NODE_PATH}

# configure_tree TREE OPTION...: runs CMake for build/TREE unless it last ran with the same options.
configure_tree() {
  local tree=build/$1
  shift
  [[ -f $tree/build.ninja && -f $tree/options && $(<"$tree/options") == "$*" ]] && return 0
  cmake -S . -B "$tree" -G Ninja --log-level=WARNING -Wno-dev "-DFETCHCONTENT_SOURCE_DIR_IMGUI=$SOURCES/imgui" \
    --no-warn-unused-cli "$@" >/dev/null
  echo "$*" >"$tree/options"
}

configure_native() {
  local tests=OFF
  [[ -d $SOURCES/catch2 ]] && tests=ON
  configure_tree native -DCMAKE_CXX_COMPILER=clang++-14 -DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld-14 \
    "-DQUADRICA_TESTS=$tests" "-DFETCHCONTENT_SOURCE_DIR_CATCH2=$SOURCES/catch2"
}

configure_fuzz() {
  configure_tree fuzz -DCMAKE_CXX_COMPILER=clang++-14 -DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld-14 -DQUADRICA_FUZZ=ON
}

configure_wasm() {
  configure_tree wasm "-DQUADRICA_QUICK_LINK=${QUADRICA_QUICK_LINK:-OFF}" \
    -DCMAKE_TOOLCHAIN_FILE=/usr/share/emscripten/cmake/Modules/Platform/Emscripten.cmake
}

# build_tree native|wasm|fuzz [TARGET...]
build_tree() {
  local tree=$1
  shift
  "configure_$tree"
  ninja -C "build/$tree" -j "$(nproc)" "$@"
}
