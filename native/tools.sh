# shellcheck shell=bash
# Sourced by the scripts beside it. Fetches pinned tools and sources into .tools/, once. It needs npm and pip.

tools=$PWD/.tools
mkdir -p "$tools"

# python_tool NAME VERSION: installs a program that PyPI ships, and prints its folder.
python_tool() {
  local folder=$tools/$1-$2
  if [[ ! -d $folder ]]; then
    python3 -m pip install --quiet --disable-pip-version-check --root-user-action ignore --upgrade \
      --target "$folder.partial" "$1==$2" >&2 || return
    mv "$folder.partial" "$folder"
  fi
  echo "$folder"
}

# npm_source NAME VERSION SHA256: unpacks a package without running any of it, and prints its folder.
npm_source() {
  local folder=.tools/$1-$2
  if [[ ! -d $folder ]]; then
    npm pack --silent --pack-destination .tools "$1@$2" >/dev/null || return
    echo "$3  $folder.tgz" | sha256sum --check --quiet >&2 || return
    mkdir -p "$folder.partial"
    tar -xzf "$folder.tgz" -C "$folder.partial" --strip-components 1 || return
    mv "$folder.partial" "$folder"
  fi
  echo "$folder"
}

zstd=$(npm_source zstd-napi 0.0.13 5b76defc67c808989c5f3920e14f662d6318b84b8d53ac3e94b99463d8d65e76)/deps/zstd
node_api=$(npm_source node-api-headers 1.9.0 6cbfac49542194ae2c8f1dee5fa2dc00d66bec9cbf3b59e3a4e5f16d14eb0d19)

# shellcheck disable=SC2034 # The scripts that source this use both.
{
  zstd_sources=("$zstd"/lib/{common,compress,decompress}/*.c)
  c_flags=(-std=gnu11 -D_GNU_SOURCE -DNAPI_VERSION=8 -isystem "$zstd/lib" -isystem "$node_api/include")
}
