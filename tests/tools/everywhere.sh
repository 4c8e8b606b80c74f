#!/usr/bin/env bash
# Check the pinned fingerprints on other Pythons and numpys, with SIMD dispatch off, and on 64- and 32-bit ARM.
#
#     tests/tools/everywhere.sh PYTHON3.10 PYTHON3.13 [--quick]
#
# It needs Debian 12 with the package qemu-user, and a network. All that it fetches goes in a temporary folder.
set -euo pipefail
if [ $# -lt 2 ] || ! command -v qemu-aarch64 >/dev/null; then
    echo "Install qemu-user, and then run: $0 PYTHON3.10 PYTHON3.13 [--quick]" >&2
    exit 2
fi
oldest_python=$1
newest_python=$2
fingerprints=(-W ignore -m tests.tools.fingerprints "${@:3}")
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fetch_numpy() { # PYTHON FOLDER PIP'S WORDS...
    "$1" -m pip install -q --disable-pip-version-check --root-user-action ignore --target "$work/$2" "${@:3}"
}

fetch_arm_python() { # ARCHITECTURE MORE PACKAGES...
    local packages=(python3.11-minimal libpython3.11-minimal libpython3.11-stdlib libc6 libgcc-s1 libstdc++6)
    packages+=(zlib1g libexpat1 libssl3 libffi8 libbz2-1.0 liblzma5 "${@:2}")
    # Lists of its own, so that this machine's apt never hears of ARM.
    local apt=(apt-get -qq -o "APT::Architecture=$1" -o "APT::Architectures=$1" -o "APT::Sandbox::User=$(id -un)")
    apt+=(-o "Dir::State::Lists=$work/$1/lists" -o "Dir::Cache=$work/$1/cache" -o Dir::State::status=/dev/null)
    mkdir -p "$work/$1/lists/partial" "$work/$1/cache"
    (
        cd "$work/$1"
        "${apt[@]}" update
        "${apt[@]}" download "${packages[@]}"
        for package in *.deb; do dpkg -x "$package" .; done
    )
}

check_with_and_without_simd() { # PYTHON FOLDER
    local -x PYTHONPATH="$work/$2"
    local features
    features=$("$1" -W ignore -c "from numpy.core._multiarray_umath import __cpu_dispatch__ as names; print(*names)")
    "$1" "${fingerprints[@]}"
    echo -n "without SIMD dispatch: "
    NPY_DISABLE_CPU_FEATURES="$features" "$1" "${fingerprints[@]}"
}

check_arm64() {
    PYTHONHOME="$work/arm64/usr" PYTHONPATH="$work/arm64-numpy" \
        qemu-aarch64 -L "$work/arm64" "$work/arm64/usr/bin/python3.11" "${fingerprints[@]}"
}

check_arm32() {
    local system=$work/armhf/usr/lib/arm-linux-gnueabihf
    PYTHONHOME="$work/armhf/usr" PYTHONPATH="$work/armhf/usr/lib/python3/dist-packages" \
        qemu-arm -L "$work/armhf" -E "LD_LIBRARY_PATH=$system/blas:$system/lapack" \
        "$work/armhf/usr/bin/python3.11" "${fingerprints[@]}"
}

fetch_numpy "$oldest_python" oldest "numpy==1.26.*"
fetch_numpy "$newest_python" newest numpy
fetch_numpy "$newest_python" arm64-numpy numpy --python-version 3.11 --platform manylinux_2_28_aarch64 --only-binary :all:
fetch_arm_python arm64
fetch_arm_python armhf python3-numpy libblas3 liblapack3 libgfortran5 # numpy has no wheels for 32-bit ARM

# The emulated ones are slow, so all run side by side. Each is heard out, even if another fails.
check_with_and_without_simd "$oldest_python" oldest >"$work/1.txt" 2>&1 &
checks=($!)
check_with_and_without_simd "$newest_python" newest >"$work/2.txt" 2>&1 &
checks+=($!)
check_arm64 >"$work/3.txt" 2>&1 &
checks+=($!)
check_arm32 >"$work/4.txt" 2>&1 &
checks+=($!)
status=0
for check in "${checks[@]}"; do wait "$check" || status=1; done
cat "$work"/[1-4].txt
exit $status
