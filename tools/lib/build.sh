# shellcheck shell=bash
# Configures and builds the trees of CMakePresets.json. Sourced after setup.sh.

# Debian's Emscripten needs Debian's acorn, which a Node.js from elsewhere does not find by itself.
[[ $TOOLCHAIN == path ]] || export NODE_PATH=/usr/share/nodejs${NODE_PATH:+:$NODE_PATH}

# configure_tree native|wasm|fuzz: runs CMake for that preset unless it last ran with the same options.
configure_tree() {
  local tree=build/$1 name
  local command=(cmake --preset "$1" "-DQUADRICA_WERROR=${QUADRICA_WERROR:-OFF}")
  for name in imgui catch2; do
    [[ ! -d $SOURCES/$name ]] || command+=("-DFETCHCONTENT_SOURCE_DIR_$(tr '[:lower:]' '[:upper:]' <<<$name)=$SOURCES/$name")
  done
  if [[ $1 == wasm ]]; then
    command=(emcmake "${command[@]}" "-DQUADRICA_QUICK_LINK=${QUADRICA_QUICK_LINK:-OFF}")
  elif [[ $TOOLCHAIN == debian ]]; then
    command+=(-DCMAKE_CXX_COMPILER=clang++-14 -DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld-14)
    [[ -d $SOURCES/catch2 ]] || command+=(-DQUADRICA_TESTS=OFF)
  elif [[ $1 == fuzz ]]; then
    command+=(-DCMAKE_CXX_COMPILER=clang++)
  fi
  [[ -f $tree/build.ninja && -f $tree/options && $(<"$tree/options") == "${command[*]}" ]] && return 0
  "${command[@]}" --log-level=WARNING -Wno-dev --no-warn-unused-cli >/dev/null
  echo "${command[*]}" >"$tree/options"
}

# build_tree native|wasm|fuzz [TARGET...]
build_tree() {
  configure_tree "$1"
  ninja -C "build/$1" -j "$PROCESSORS" "${@:2}"
}
