#!/usr/bin/env bash
# Builds the kernels into dist/native/, or into the folder given. The same sources give the same bytes on any machine.
set -euo pipefail
export LC_ALL=C
out=$(realpath -m "${1:-$(dirname "${BASH_SOURCE[0]}")/../dist/native}")
cd "$(dirname "${BASH_SOURCE[0]}")"
# shellcheck source=native/tools.sh
source ./tools.sh
zig=$(python_tool ziglang 0.16.0)/ziglang/zig
export ZIG_GLOBAL_CACHE_DIR=$tools/cache ZIG_LOCAL_CACHE_DIR=$tools/cache

objects=$(mktemp -d)
trap 'rm -rf "$objects"' EXIT

flags=(
  "${c_flags[@]}" -mcpu=baseline -fPIC -O3 -g0 -fvisibility=hidden -ffunction-sections -fdata-sections
  -fstack-protector-strong -DNDEBUG -DZSTD_TRACE=0 -DZSTD_LEGACY_SUPPORT=0 -DZSTDLIB_VISIBLE= -DZSTDERRORLIB_VISIBLE=
)

# build NODE_ARCH ZIG_ARCH [MORE_SOURCES...]
build() {
  mkdir "$objects/$1"
  for source in src/*.c "${zstd_sources[@]}" "${@:3}"; do
    "$zig" cc -target "$2-linux-gnu.2.28" "${flags[@]}" -c "$source" -o "$objects/$1/$(basename "$source").o"
  done
  # The kernel names no C library, and takes the few functions that it needs from whichever Node runs on. That is why
  # one build serves glibc and musl. With `-z now`, a missing function fails the loading, and not a later call.
  "$zig" ld.lld -shared -z now -z noexecstack --gc-sections --strip-all "$objects/$1"/*.o -o "$out/linux-$1.node"
  chmod 644 "$out/linux-$1.node"
  (cd "$out" && sha256sum "linux-$1.node" >"linux-$1.node.sha256")
}

mkdir -p "$out"
build x64 x86_64 "$zstd/lib/decompress/huf_decompress_amd64.S"
build arm64 aarch64
cp "$zstd/LICENSE" "$out/zstd.license.txt"
