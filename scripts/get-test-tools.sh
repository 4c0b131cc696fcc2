#!/usr/bin/env bash
# Installs, with apt-get, whichever of the browser, curl and the Python packages that the tests drive are missing.
set -euo pipefail

missing=()
command -v chromium >/dev/null || command -v google-chrome >/dev/null || missing+=(chromium)
command -v curl >/dev/null || missing+=(curl)
command -v git >/dev/null || missing+=(git)
command -v jq >/dev/null || missing+=(jq)
for module in networkx igraph pandas requests scipy tqdm pytest pip setuptools wheel; do
  /usr/bin/python3 -c "import importlib.util, sys; sys.exit(not importlib.util.find_spec('$module'))" 2>/dev/null || missing+=("python3-$module")
done

if [ ${#missing[@]} = 0 ]; then
  exit 0
fi
if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
  echo "Installing ${missing[*]}." >&2
  apt-get -qq update
  DEBIAN_FRONTEND=noninteractive apt-get -qq install --yes --no-install-recommends "${missing[@]}" >/dev/null
else
  echo "Not installed, so the tests that need them are skipped: ${missing[*]}" >&2
fi
