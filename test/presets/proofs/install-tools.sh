#!/usr/bin/env bash
# Installs the tools that the proofs run, on Debian or Ubuntu.
set -euo pipefail

missing=()
for pair in ccache:ccache sccache:sccache gcc:gcc go:golang-go cargo:cargo mvn:maven composer:composer \
  bundle:ruby-bundler /usr/bin/pip:python3-pip poetry:python3-poetry pipenv:pipenv; do
  command -v "${pair%%:*}" >/dev/null || missing+=("${pair#*:}")
done
if ((${#missing[@]})); then
  as_root=()
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

npm install --prefix "${TMPDIR:-/tmp}/pitlane-preset-tools" --no-audit --no-fund --no-bin-links --ignore-scripts \
  yarn@1 berry@npm:@yarnpkg/cli-dist@4 pnpm@10 bun@1 corepack@0.34
