#!/usr/bin/env bash
# Builds the sbm program in Release into the folder given. Further arguments go to `dotnet publish`.
# run.sh, the Dockerfile and make-downloads.sh share this step.
set -euo pipefail
mkdir -p "$1"
output=$(cd "$1" && pwd)
cd "$(dirname "$0")/.."
dotnet publish Sbm.Api --configuration Release --output "$output" --nologo --verbosity quiet \
  --disable-build-servers -p:RunAnalyzers=false "${@:2}" >&2
