#!/usr/bin/env bash
# Check the pinned fingerprints on other Pythons and numpys, with SIMD dispatch off, and on 64- and 32-bit ARM.
#
#     tests/tools/everywhere.sh PYTHON3.10 PYTHON3.13
#
# The ARM part needs Debian 12 and root: it adds two architectures to apt and installs qemu-user.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

check() {
    "$1" -m pip install -q --disable-pip-version-check --target "$work/$3" "$2"
    export PYTHONPATH="$work/$3"
    "$1" -m tests.tools.fingerprints
    features=$("$1" -W ignore -c "from numpy.core._multiarray_umath import __cpu_dispatch__ as names; print(*names)")
    echo -n "without SIMD dispatch: "
    NPY_DISABLE_CPU_FEATURES="$features" "$1" -W ignore -m tests.tools.fingerprints
    unset PYTHONPATH
}
check "$1" "numpy==1.26.*" oldest
check "$2" numpy newest

dpkg --add-architecture arm64
dpkg --add-architecture armhf
apt-get update -qq
apt-get install -y -qq qemu-user >/dev/null
libraries="python3.11-minimal libpython3.11-minimal libpython3.11-stdlib libc6 libgcc-s1 libstdc++6 zlib1g libexpat1 libssl3 libffi8 libbz2-1.0 liblzma5"
unpack() {
    mkdir "$work/$1"
    (cd "$work/$1" && apt-get download -qq $(printf "%s:$1 " $libraries "${@:2}") 2>/dev/null && for deb in *.deb; do dpkg -x "$deb" .; done)
}
unpack arm64
"$2" -m pip install -q --disable-pip-version-check --target "$work/arm-numpy" --python-version 3.11 \
    --platform manylinux_2_28_aarch64 --only-binary :all: numpy
PYTHONHOME="$work/arm64/usr" PYTHONPATH="$work/arm-numpy" \
    qemu-aarch64 -L "$work/arm64" "$work/arm64/usr/bin/python3.11" -m tests.tools.fingerprints

# numpy has no wheels for 32-bit ARM, so this is Debian's own.
unpack armhf python3-numpy libblas3 liblapack3 libgfortran5
system=$work/armhf/usr/lib/arm-linux-gnueabihf
PYTHONHOME="$work/armhf/usr" PYTHONPATH="$work/armhf/usr/lib/python3/dist-packages" \
    qemu-arm -L "$work/armhf" -E "LD_LIBRARY_PATH=$system/blas:$system/lapack" \
    "$work/armhf/usr/bin/python3.11" -m tests.tools.fingerprints
