# shellcheck shell=bash
# The agent sources hooks, and drops their exports if they call `exit` or `exec`. So these functions only return, and
# change no shell option.

# shellcheck source=hooks/lib/node.bash
. "${BASH_SOURCE[0]%/*}/node.bash"

# Runs the bundle for the hook named $1, and exports the variables that it lists.
pitlane_start() {
  local node exports line options=${NODE_OPTIONS:-} status=0
  if [[ $1 == pre-exit ]]; then
    # It also runs when pre-command found no Node, and has said so.
    node=$(pitlane_node find 2>/dev/null) || return 0
  else
    node=$(pitlane_node fetch) || return 1
  fi
  # Fixed for the job, so that its later hooks find what this one leaves even if TMPDIR changes.
  export PITLANE_TMPDIR=${PITLANE_TMPDIR:-${TMPDIR:-/tmp}}
  exports=$(mktemp "$PITLANE_TMPDIR/pitlane-exports.XXXXXX") || return 1
  # The job's NODE_OPTIONS may load a module from the very folder that is about to be restored.
  PITLANE_JOB_NODE_OPTIONS=$options NODE_OPTIONS='' \
    "$node" "${BASH_SOURCE[0]%/*}/../../dist/buildkite-plugin/index.js" "$1" "$exports" || status=$?
  while IFS= read -r line; do export "${line?}"; done <"$exports"
  rm -f "$exports"
  return "$status"
}

pitlane_run() {
  local status=0
  pitlane_start "$1" || status=$?
  # After the command, a hook's failure would replace the command's exit status. The bundle asks for that with 2.
  if [[ $1 == pre-command || $status == 2 ]]; then return "$status"; fi
}
