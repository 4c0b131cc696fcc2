#!/usr/bin/env bash
# Gets what is missing, builds, and runs all tests. Arguments go to xUnit, as in: ./test.sh -namespace Sbm.Tests.Access
# Any argument but -failSkips leaves out the Python package, whose tests scripts/test-python.sh runs alone.
set -euo pipefail
cd "$(dirname "$0")"

scripts/check-dotnet.sh
scripts/get-postgres.sh
scripts/get-test-tools.sh
dotnet build --configuration Release --nologo --verbosity quiet --disable-build-servers

log=$(mktemp)
trap 'rm -f "$log"' EXIT
status=0
dotnet Sbm.Tests/bin/Release/net10.0/Sbm.Tests.dll -noColor -longRunning 120 "$@" | tee "$log" || status=$?

count() {
  sed -nE "s/.*Sbm\.Tests .*$1: ([0-9]+).*/\1/p" "$log" | tail -n 1
}
total=$(count Total) failed=$(count Failed) errors=$(count Errors) skipped=$(count Skipped)
if [ "${total:-0}" = 0 ]; then
  echo "No test ran to its end." >&2
  exit 1
fi
passed=$((total - failed - skipped)) failed=$((failed + errors))

if [ $# = 0 ] || [ "$*" = -failSkips ]; then
  if /usr/bin/python3 -c "import igraph, networkx, pandas, pytest, requests, scipy, tqdm" 2>/dev/null || [ $# != 0 ]; then
    scripts/test-python.sh | tee "$log" || status=$?
    for outcome in $(tail -n 1 "$log" | grep -oE '[0-9]+ (passed|failed|error)' | tr ' ' :); do
      case $outcome in
        *:passed) passed=$((passed + ${outcome%:*})) ;;
        *) failed=$((failed + ${outcome%:*})) ;;
      esac
    done
  else
    echo "The tests of the Python package are skipped, since /usr/bin/python3 lacks what they need." >&2
    skipped=$((skipped + 1))
  fi
fi

summary="$passed passed, $failed failed"
if [ "$skipped" != 0 ]; then
  summary+=", $skipped skipped"
fi
echo "$summary"
exit "$status"
