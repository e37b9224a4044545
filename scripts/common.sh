# shellcheck shell=bash
# These functions install missing packages and build simc, for scripts/demo, scripts/test and CI.
# Sourcing this file changes to the top of the checkout. Two variables steer the build:
#
#   SIMC_BUILD_DIR      the build folder, relative to the checkout (default: build)
#   SIMC_CMAKE_OPTIONS  more options for CMake, separated by spaces

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 3
build=${SIMC_BUILD_DIR:-build}

say() {
  printf '%s: %s\n' "${0##*/}" "$*" >&2
}

# Succeeds if the machine has what a Debian package provides. A tool may have come from anywhere.
provided() {
  case $1 in
    bison | cmake | make | re2c) command -v "$1" ;;
    g++) command -v "${CXX:-c++}" ;;
    default-jdk-headless) command -v javac ;;
    jasmin-sable) [[ -n ${JASMIN:-} ]] || command -v jasmin ;;
    *) [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$1") == installed ]] ;;
  esac >/dev/null 2>&1
}

as_root() {
  if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi
}

apt_get() {
  as_root env DEBIAN_FRONTEND=noninteractive apt-get --quiet --yes "$@" >&2
}

# install_missing PACKAGE... installs those that are not provided, and says so first.
install_missing() {
  local package missing=()
  for package; do
    provided "$package" || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0

  if ! command -v apt-get >/dev/null; then
    say "there is no apt-get here; going on as if you had the equivalents of: ${missing[*]}"
    return 0
  fi
  say "installing what is missing: ${missing[*]}"
  # One unreachable repository fails the update, but need not fail the installation.
  apt_get update || true
  if ! apt_get install --no-install-recommends "${missing[@]}"; then
    say "could not install them; as root, run: apt-get update && apt-get install ${missing[*]}"
    exit 3
  fi
}

# All that building, running and testing need. The tests of Slurm and of the browser need more,
# and are skipped unless they are asked for.
install_build_tools() {
  install_missing g++ make cmake re2c bison default-jdk-headless jasmin-sable \
    libboost-dev libboost-program-options-dev libcsv-dev nlohmann-json3-dev libjs-chart.js \
    libcpp-httplib-dev libgtest-dev libgmock-dev
}

# build_simc [OPTION...] configures and builds; the options go to `cmake --build`.
build_simc() {
  local options
  read -ra options <<<"${SIMC_CMAKE_OPTIONS:-}"
  say "building in $build/"
  cmake -B "$build" --log-level=WARNING "${options[@]}" >&2
  cmake --build "$build" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" "$@" >&2
}
