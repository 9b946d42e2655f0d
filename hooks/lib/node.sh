# shellcheck shell=sh
# Finds or downloads a Node for the plugin. These functions run in a subshell, so their variables do not reach the hook.

# Ends that subshell, with the reason on standard output.
pitlane_fail() {
  printf '%s\n' "$*"
  exit 1
}

pitlane_is_new_enough() {
  case $(NODE_OPTIONS='' "$1" --version 2>/dev/null) in
    v20.19.* | v20.[2-9][0-9].* | v2[2-9].* | v[3-9][0-9].*) return 0 ;;
    *) return 1 ;;
  esac
}

# Prints this machine's name among Node's releases.
pitlane_platform() {
  case "$(uname -sm)" in
    'Linux x86_64') echo linux-x64 ;;
    'Linux aarch64' | 'Linux arm64') echo linux-arm64 ;;
    'Linux ppc64le') echo linux-ppc64le ;;
    'Linux s390x') echo linux-s390x ;;
    'Darwin x86_64') echo darwin-x64 ;;
    'Darwin arm64') echo darwin-arm64 ;;
    *) return 1 ;;
  esac
}

pitlane_download() {
  if command -v curl >/dev/null; then
    curl --fail --silent --show-error --location --retry 3 --connect-timeout 15 --speed-limit 1000 --speed-time 30 \
      --output "$2" --url "$1"
  elif command -v wget >/dev/null; then
    wget -q -t 4 -T 30 -O "$2" -- "$1"
  else
    echo 'Neither curl nor wget is installed.' >&2
    return 1
  fi
}

pitlane_sha256() {
  if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi
}

# Installs release $2 of version $1 as the file $3. Agents that race each work in a folder of their own, and the
# rename at the end is atomic, so there is no lock to go stale.
pitlane_fetch_node() {
  version=$1 release=$2 target=$3
  remedy='Install Node 20.19 or later on the agent, or set PITLANE_NODE_MIRROR to a mirror of nodejs.org/dist.'
  mirror=${PITLANE_NODE_MIRROR:-https://nodejs.org/dist}
  url=${mirror%/}/v$version

  case $release:$(ldd --version 2>&1) in
    *linux*:*musl*)
      pitlane_fail "pitlane needs Node 20.19 or later, and the build that it can download does not run on musl." \
        "Add Node to the agent's image: on Alpine, with \"apk add nodejs\"."
      ;;
  esac
  { mkdir -p "${target%/*}" && work=$(mktemp -d "${target%/*}/download.XXXXXX"); } ||
    pitlane_fail "Node cannot be kept in ${target%/*}. Set PITLANE_NODE_DIR to a folder that the agent can write."
  trap 'rm -rf "$work"' EXIT

  echo "Downloading Node $version for pitlane, once for this machine." >&2
  expected=${PITLANE_NODE_SHA256:-}
  if [ -z "$expected" ]; then
    pitlane_download "$url/SHASUMS256.txt" "$work/sums" ||
      pitlane_fail "The checksums of Node $version could not be downloaded. $remedy"
    while read -r sum name; do
      if [ "$name" = "$release.tar.gz" ]; then expected=$sum; fi
    done <"$work/sums"
    [ -n "$expected" ] || pitlane_fail "SHASUMS256.txt does not list $release.tar.gz. $remedy"
  fi
  pitlane_download "$url/$release.tar.gz" "$work/archive" ||
    pitlane_fail "$release.tar.gz could not be downloaded. $remedy"
  actual=$(pitlane_sha256 <"$work/archive")
  [ "${actual%% *}" = "$expected" ] ||
    pitlane_fail "$release.tar.gz has the checksum ${actual%% *} instead of $expected, so it was not used. $remedy"

  tar -xzof "$work/archive" -C "$work" "$release/bin/node" ||
    pitlane_fail "$release.tar.gz could not be unpacked, which takes tar and gzip. $remedy"
  NODE_OPTIONS='' "$work/$release/bin/node" --version >/dev/null ||
    pitlane_fail "Node $version does not run on this machine. Install Node 20.19 or later on the agent."
  mv -f "$work/$release/bin/node" "$target" ||
    pitlane_fail "Node cannot be kept in ${target%/*}. Set PITLANE_NODE_DIR to a folder that the agent can write."
}

# Prints the path of a Node that will do, or fails and prints why. $1 is `fetch` to download one if need be, else `find`.
pitlane_node() (
  if [ -n "${PITLANE_NODE:-}" ]; then
    pitlane_is_new_enough "$PITLANE_NODE" ||
      pitlane_fail "PITLANE_NODE is $PITLANE_NODE, which is not Node 20.19 or later. Correct it or unset it."
    node=$PITLANE_NODE
  elif [ -n "${PITLANE_JOB_NODE:-}" ] && pitlane_is_new_enough "$PITLANE_JOB_NODE"; then
    node=$PITLANE_JOB_NODE
  elif ! { node=$(command -v node) && pitlane_is_new_enough "$node"; }; then
    platform=$(pitlane_platform) ||
      pitlane_fail "pitlane can download no Node for $(uname -sm). Install Node 20.19 or later on the agent."
    read -r version <"${pitlane_hooks:?}/lib/node-version"
    node=${PITLANE_NODE_DIR:-${XDG_CACHE_HOME:-${HOME:-}/.cache}/pitlane/node}/v$version-$platform/node
    if ! pitlane_is_new_enough "$node"; then
      [ "$1" = fetch ] || pitlane_fail 'pitlane has no Node 20.19 or later. Install one on the agent.'
      pitlane_fetch_node "$version" "node-v$version-$platform" "$node"
    fi
  fi
  printf '%s\n' "$node"
)
