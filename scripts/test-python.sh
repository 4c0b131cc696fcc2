#!/usr/bin/env bash
# Tests the Python package on Debian's Python, against a Release build of Sbm.Api. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/../clients/python"

PYTHONPATH=$PWD/src exec /usr/bin/python3 -m pytest --quiet --color no "$@"
