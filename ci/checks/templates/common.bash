# shellcheck shell=bash disable=SC2034 # The scripts that source this use its variables.
# What the checks of the templates share. It leaves them in a scratch repository that has no remote.
tools=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
checkout=$(cd "$tools/../../.." && pwd)
github=$checkout/ci/templates/github-actions.yml
gitlab=$checkout/ci/templates/gitlab-ci.yml

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
log=$work/log
git init --quiet --initial-branch=main "$work/repository"
cd "$work/repository" || exit

# Shows the output of the last tool, and ends the check.
fail() {
  if [ -f "$log" ]; then cat "$log" >&2; fi
  echo "$0: $*" >&2
  exit 1
}

# accepts LINTER FILE
accepts() {
  "$1" "$2" >"$log" 2>&1 || fail "$1 refuses ${2##*/}"
  echo "$1 accepts ${2##*/}"
}

# refuses LINTER FILE SED_SCRIPT MESSAGE: the linter must find the fault that the script plants.
refuses() {
  sed "$3" "$2" >"$work/faulty.yml"
  if "$1" "$work/faulty.yml" >"$log" 2>&1; then fail "$1 misses the fault of: sed '$3'"; fi
  grep -qF -- "$4" "$log" || fail "$1 does not say '$4' after: sed '$3'"
  echo "$1 finds a planted fault: $4"
}
