# shellcheck shell=sh
# The agent sources hooks, and drops their exports if they call `exit` or `exec`. So these functions only return, and
# change no shell option. The hook has set `pitlane_hooks` to its own folder.

# shellcheck source=hooks/lib/node.sh
. "${pitlane_hooks:?}/lib/node.sh"

# Whether the plugin's options have one of these keys, with a value other than false. The agent writes compact JSON.
pitlane_asks_for() {
  for pitlane_key; do
    pitlane_rest=${BUILDKITE_PLUGIN_CONFIGURATION:-}
    while [ "${pitlane_rest#*[\{,]\""$pitlane_key"\":}" != "$pitlane_rest" ]; do
      pitlane_rest=${pitlane_rest#*[\{,]\""$pitlane_key"\":}
      case $pitlane_rest in
        false* | '"false"'* | '"False"'* | '"FALSE"'*) ;;
        *) return 0 ;;
      esac
    done
  done
  return 1
}

# A job can do without a cache, but not without a lock, a gate or a cache that it insists on.
pitlane_is_optional() {
  [ -n "${BUILDKITE_PLUGIN_CONFIGURATION:-}" ] && ! pitlane_asks_for turn plan approve prune strict fail-on-cache-miss
}

# For the hook named $1, which has no Node for the reason $2.
pitlane_without_node() {
  if [ "$1" = pre-command ] && pitlane_is_optional; then
    printf '^^^ +++\nWarning: The job runs without its cache. %s\n' "$2" >&2
    export PITLANE_CACHE_HIT=false PITLANE_STATUS=error PITLANE_NO_NODE=true
  elif [ "$1" = pre-command ]; then
    printf '^^^ +++\nError: %s\n' "$2" >&2
    return 1
  elif [ "$1" = post-command ] && [ "${BUILDKITE_COMMAND_EXIT_STATUS:-}" = 0 ] && pitlane_asks_for plan approve prune strict; then
    printf '^^^ +++\nError: %s\n' "$2" >&2
    return 2
  elif [ "$1" = post-command ] && [ -z "${PITLANE_NO_NODE:-}" ]; then
    printf '^^^ +++\nWarning: pitlane cannot do its work after the command. %s\n' "$2" >&2
  fi
}

# Runs the bundle for the hook named $1, and exports the variables that it lists.
pitlane_start() {
  pitlane_way=fetch
  if [ "$1" = pre-exit ] || { [ "$1" = post-command ] && [ -n "${PITLANE_NO_NODE:-}" ]; }; then pitlane_way="find"; fi
  pitlane_found=$(pitlane_node "$pitlane_way") || {
    pitlane_without_node "$1" "$pitlane_found"
    return
  }
  # Fixed for the job, so that its later hooks find what this one leaves even if TMPDIR changes.
  export PITLANE_TMPDIR="${PITLANE_TMPDIR:-${TMPDIR:-/tmp}}"
  pitlane_exports=$(mktemp "$PITLANE_TMPDIR/pitlane-exports.XXXXXX") || {
    pitlane_without_node "$1" "No file can be made in $PITLANE_TMPDIR. Set TMPDIR to a folder that the agent can write."
    return
  }
  pitlane_status=0
  # On a cancel this shell waits for the bundle, which has a place in a queue to give up. It then fails the hook.
  trap 'pitlane_status=143' TERM INT HUP
  pitlane_options=${NODE_OPTIONS:-}
  # The job's NODE_OPTIONS may load a module from the very folder that is about to be restored.
  PITLANE_JOB_NODE_OPTIONS=$pitlane_options NODE_OPTIONS='' \
    "$pitlane_found" "$pitlane_hooks/../dist/buildkite-plugin/index.js" "$1" "$pitlane_exports" || pitlane_status=$?
  while IFS= read -r pitlane_line; do export "${pitlane_line?}"; done <"$pitlane_exports"
  rm -f "$pitlane_exports"
  trap - TERM INT HUP
  return "$pitlane_status"
}

# Whether the job must not pass unless the bundle has done all its work in the hook named $1.
pitlane_needs_answer() {
  case $1 in
    pre-command) ! pitlane_is_optional ;;
    post-command) [ -n "${PITLANE_GATED:-}" ] && [ "${BUILDKITE_COMMAND_EXIT_STATUS:-}" = 0 ] ;;
    *) return 1 ;;
  esac
}

pitlane_run() {
  pitlane_result=0
  unset PITLANE_HOOK_DONE
  pitlane_start "$1" || pitlane_result=$?
  pitlane_done=${PITLANE_HOOK_DONE:-}
  unset PITLANE_HOOK_DONE
  # After the command, a hook's failure would replace the command's exit status. The bundle asks for that with 2.
  if [ "$pitlane_result" = 2 ] || { [ "$1" = pre-command ] && [ "$pitlane_result" != 0 ]; }; then
    return "$pitlane_result"
  fi
  if [ "$pitlane_done" != "$1" ] && pitlane_needs_answer "$1"; then
    printf '^^^ +++\nError: pitlane ended before it had done its work, so this step may not pass. Retry the job.\n' >&2
    if [ "$1" = pre-command ]; then return 1; else return 2; fi
  fi
}
