# shellcheck shell=bash
# Installs what a build needs. Sourced by the scripts in tools/, with the project's root as working directory.

readonly BUILD_PACKAGES=(
  cmake ninja-build clang-14 lld-14 g++ emscripten nodejs node-acorn xz-utils
  libboost1.81-dev libeigen3-dev nlohmann-json3-dev libutfcpp-dev libstb-dev
  fonts-inter fonts-stix python3-fonttools esbuild zopfli debian-archive-keyring
)
# shellcheck disable=SC2034 # read by the scripts that source this file
readonly TEST_PACKAGES=(clang-format-14 clang-tidy-14 libclang-rt-14-dev shellcheck chromium texlive-latex-base pari-gp
  git poppler-utils python3-numpy firefox-esr webkit2gtk-driver xvfb libgl1-mesa-dri libegl1 libgles2)

# Third-party sources stay outside the checkout, so that every clone shares one download.
readonly SOURCES="${QUADRICA_SOURCES:-${XDG_CACHE_HOME:-$HOME/.cache}/quadrica}"

# "debian" installs and uses the packages above. "path" installs nothing, and uses the programs and libraries at hand.
default_toolchain=path
grep -qs '^VERSION_CODENAME=bookworm' /etc/os-release && default_toolchain=debian
readonly TOOLCHAIN=${QUADRICA_TOOLCHAIN:-$default_toolchain}
# shellcheck disable=SC2034 # read by the scripts that source this file
PROCESSORS=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

say() { printf '==> %s\n' "$*" >&2; }

die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

[[ $TOOLCHAIN =~ ^(debian|path)$ ]] || die "QUADRICA_TOOLCHAIN must be debian or path, not $TOOLCHAIN"

# llvm_tool NAME: prints the command for clang-format or clang-tidy.
llvm_tool() {
  if [[ $TOOLCHAIN == debian ]]; then echo "$1-14"; else echo "$1"; fi
}

# require_programs NAME...: stops, naming those that are not on PATH.
require_programs() {
  local program missing=()
  for program in "$@"; do
    command -v "$program" >/dev/null || missing+=("$program")
  done
  ((${#missing[@]} == 0)) || die "not on PATH: ${missing[*]}. docs/building.md lists what a build needs"
}

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    die "this step needs root, and sudo is not installed. Run as root: $*"
  fi
}

# install_packages NAME...: installs those of the Debian packages that are missing.
install_packages() {
  [[ $TOOLCHAIN == debian ]] || return 0
  local package missing=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "Installing with apt: ${missing[*]}"
  as_root apt-get update -qq || say "Some package lists could not be updated; going on with the others"
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Prints the Debian mirror that this machine's apt uses, whichever format its configuration has.
debian_mirror() {
  local format="\$(REPO_URI)"
  apt-get indextargets --no-release-info --format "$format \$(RELEASE) \$(COMPONENT)" |
    awk '($2 == "bookworm" || $2 ~ /^(old)*stable$/) && $3 == "main" && !found { print $1; found = 1 }'
}

# fetch_source PACKAGE ARCHIVE SHA256: unpacks a Debian source package of the suite trixie into $SOURCES/PACKAGE.
# apt runs on a private configuration, so the system's own package lists stay as they are.
fetch_source() {
  local package=$1 archive=$2 checksum=$3
  [[ $TOOLCHAIN == path || -d $SOURCES/$package ]] && return 0
  say "Downloading the sources of $package into $SOURCES"
  local mirror scratch
  mirror=$(debian_mirror)
  [[ -n $mirror ]] || die "apt has no Debian 12 mirror configured, so $package cannot be downloaded"
  mkdir -p "$SOURCES"
  scratch=$(mktemp -d "$SOURCES/download.XXXXXX")
  mkdir -p "$scratch"/{parts,lists/partial,cache/archives/partial,unpacked}
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >"$scratch/parts/trixie.list"
  local private=(-qq -o Dir::Etc::sourcelist=/dev/null -o "Dir::Etc::sourceparts=$scratch/parts"
    -o "Dir::State::lists=$scratch/lists" -o "Dir::Cache=$scratch/cache" -o "APT::Sandbox::User=$(id -un)")
  (
    cd "$scratch" || exit
    apt-get "${private[@]}" update &&
      apt-get "${private[@]}" source --download-only "$package" &&
      sha256sum --check --quiet <<<"$checksum  $archive" &&
      tar -xf "$archive" -C unpacked --strip-components=1 --no-same-owner
  ) || die "could not download $archive"
  mv "$scratch/unpacked" "$SOURCES/$package"
  rm -rf "$scratch"
}

set_up_build() {
  install_packages "${BUILD_PACKAGES[@]}"
  require_programs cmake ninja emcmake em++ node esbuild
  fetch_source imgui imgui_1.90.1+ds.orig.tar.xz ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c
}

set_up_tests() {
  install_packages "${BUILD_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
  set_up_build
  fetch_source catch2 catch2_3.7.1.orig.tar.gz c991b247a1a0d7bb9c39aa35faf0fe9e19764213f28ffba3109388e62ee0269c
  # Debian ships npm apart from Node.js; other builds of Node.js bring their own and conflict with Debian's.
  command -v npm >/dev/null || install_packages npm
  require_programs npm gp pdflatex pdftotext shellcheck "$(llvm_tool clang-format)" "$(llvm_tool clang-tidy)"
  if [[ ! node_modules/.package-lock.json -nt package-lock.json ]]; then
    say "Installing the JavaScript linters and the browser driver with npm"
    npm ci --ignore-scripts --no-audit --no-fund
  fi
}
