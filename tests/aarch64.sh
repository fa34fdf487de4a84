#!/bin/sh
# Builds the runtime for aarch64 in ./build-aarch64, and runs its unit tests and some concurrent
# programs under qemu. It needs `./bootstrap packages cross`, and a native kerr to write the C.
# Debian's arm64 libraries are unpacked in the build folder, so the system is not changed.
set -eu

[ $# = 1 ] || {
    echo "usage: tests/aarch64.sh KERR" >&2
    exit 2
}
source=$(cd "$(dirname "$0")/.." && pwd)
kerr=$(realpath "$1")
triplet=aarch64-linux-gnu
mkdir -p build-aarch64
cd build-aarch64
root=$PWD/root
libraries=$root/usr/lib/$triplet

unpack_libraries() {
    mkdir -p apt/lists/partial apt/archives/partial
    : >apt/status
    set -- -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o APT::Sandbox::User=root \
        -o Dir::State="$PWD/apt" -o Dir::State::status="$PWD/apt/status" -o Dir::Cache="$PWD/apt"
    apt-get "$@" update
    apt-get "$@" install --yes --download-only --no-install-recommends \
        libcriterion-dev liburcu-dev libgmp-dev libutf8proc-dev libffi-dev libedit-dev
    for package in apt/archives/*.deb; do
        case ${package##*/} in
        libc6-dev_* | linux-libc-dev_*) ;; # The cross compiler has its own.
        *) dpkg-deb --extract "$package" root.new ;;
        esac
    done
    mv root.new root
}

[ -d root ] || unpack_libraries
export PKG_CONFIG_LIBDIR="$libraries/pkgconfig" PKG_CONFIG_SYSROOT_DIR="$root" QEMU_LD_PREFIX="$root"
linking="-L$libraries -Wl,-rpath-link=$libraries:$root/lib/$triplet"

# configure cannot run its probe for tail calls, so it is told.
[ -f Makefile ] || "$source/configure" -q --host=$triplet --disable-shared --enable-werror \
    CFLAGS="-O2 -DKERR_TAIL_CALLS" LDFLAGS="$linking" \
    CPPFLAGS="-I$root/usr/include -I$root/usr/include/$triplet"
$triplet-gcc -D_GNU_SOURCE -c "$source/tests/qemu_shim.c"
make -s -j"$(nproc)" LIBS=qemu_shim.o tests/runtime_tests
make -s -j"$(nproc)" libkerr-haskell.la

# qemu 7.2 itself aborts when the child of a fork starts a thread.
qemu-aarch64 tests/runtime_tests --jobs=1 --filter '*/!(the_child_of_a_fork*)'

for name in threads/kill_storm threads/interrupts threads/placement deadlock/knots; do
    program=$source/tests/programs/$name
    "$kerr" build --dump-c "$program.hs" >program.c
    # shellcheck disable=SC2086 # $linking is a list of flags.
    $triplet-gcc -O2 -w -DKERR_TAIL_CALLS -fno-strict-aliasing -fwrapv -pthread -I"$source/include" \
        -I"$root/usr/include/$triplet" program.c .libs/libkerr-haskell.a $linking \
        -lurcu-bp -lgmp -lutf8proc -lffi -lm -o program
    qemu-aarch64 ./program +RTS -N4 | cmp - "$program.stdout"
    echo "passed: $name"
done
