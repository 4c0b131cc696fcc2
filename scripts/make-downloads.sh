#!/usr/bin/env bash
# Builds archives of sbm that need no .NET, and Python wheels that hold it, into artifacts/downloads.
# Arguments name the targets; by default, all six.
set -euo pipefail
cd "$(dirname "$0")/.."

known=(linux-x64 linux-arm64 osx-x64 osx-arm64 win-x64 win-arm64)
[ $# -gt 0 ] || set -- "${known[@]}"
for target in "$@"; do
  if [[ " ${known[*]} " != *" $target "* ]]; then
    echo "There is no target $target. The targets are ${known[*]}." >&2
    exit 2
  fi
  if [[ $target == win-* ]] && ! command -v zip >/dev/null; then
    echo "The archives for Windows need the program zip. Install it, and run this again." >&2
    exit 1
  fi
done

if ! "${PYTHON:-python3}" -m pip --version >/dev/null 2>&1; then
  echo "The wheels need Python with pip. Install it, or name it in PYTHON, and run this again." >&2
  exit 1
fi

scripts/check-dotnet.sh
version=$(dotnet msbuild Sbm.Api -getProperty:Version)
downloads=$PWD/artifacts/downloads
mkdir -p "$downloads"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for target in "$@"; do
  name=sbm-$version-$target
  folder=$work/$name
  scripts/publish.sh "$folder" --runtime "$target" -p:Download=true
  suffix=$([[ $target != win-* ]] || echo .exe)
  mv "$folder/Sbm.Api$suffix" "$folder/sbm$suffix"
  scripts/make-wheel.sh "$folder" "$target" "$downloads"

  cp -R samples Sbm.Api/README.md "$folder"
  if [[ $target == win-* ]]; then
    archive=$downloads/$name.zip
    rm -f "$archive"
    (cd "$work" && zip -q -r "$archive" "$name")
  else
    archive=$downloads/$name.tar.gz
    tar -czf "$archive" -C "$work" "$name"
  fi
  rm -rf "$folder"
  echo "$archive"
done
