#!/usr/bin/env bash
# Builds a wheel of the Python package that holds the command. make-downloads.sh calls it.
# Arguments: the folder of the command, its target, and the folder for the wheel.
set -euo pipefail
command=$1 target=$2 wheels=$3

# The oldest systems on which the .NET runtime runs.
case $target in
  linux-x64) platform=manylinux_2_28_x86_64 ;;
  linux-arm64) platform=manylinux_2_28_aarch64 ;;
  osx-x64) platform=macosx_12_0_x86_64 ;;
  osx-arm64) platform=macosx_12_0_arm64 ;;
  win-x64) platform=win_amd64 ;;
  win-arm64) platform=win_arm64 ;;
  *) echo "There is no target $target." >&2 && exit 2 ;;
esac

package=$(mktemp -d)
trap 'rm -rf "$package"' EXIT
cp -R "$(dirname "$0")"/../clients/python/{src,pyproject.toml,README.md,LICENSE} "$package"
cp -R "$command" "$package/src/sbm/_engine"
printf '[bdist_wheel]\nplat_name = %s\n' "$platform" >"$package/setup.cfg"

# pip fetches setuptools unless this Python has it, with wheel.
python=${PYTHON:-python3}
flags=(--quiet --no-deps)
if "$python" -c "import setuptools, wheel" 2>/dev/null; then
  flags+=(--no-build-isolation)
fi
"$python" -m pip wheel "${flags[@]}" --wheel-dir "$package/dist" "$package"
wheel=$(basename "$package"/dist/*.whl)
mv "$package/dist/$wheel" "$wheels"
echo "$wheels/$wheel"
