#!/bin/sh
# Runs the tests that are tagged "platform" in a network namespace that has only loopback, so that no program of
# someone else's can call home. Arguments go to vitest.
set -eu
as_root=
[ "$(id -u)" = 0 ] || as_root=--map-root-user
exec unshare --net $as_root sh -c 'ip link set lo up && exec vitest run --tags-filter platform "$@"' sh "$@"
