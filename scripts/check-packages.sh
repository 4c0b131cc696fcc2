#!/usr/bin/env bash
# Packs the tool and the library, and runs the README's `dotnet run`.
# Then, outside the repository, installs the tool, fits a file and fetches the page.
# Last, runs the generated C# client against that service.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
server=
trap 'if [ -n "$server" ]; then kill "$server"; wait "$server"; fi; rm -rf "$work"' EXIT

(cd "$root" && dotnet pack --output "$work/packages" --nologo --verbosity quiet --disable-build-servers)
(cd "$root" && dotnet run -c Release --no-build --project Sbm.Api -- fit samples/football.csv --table communities >"$work/communities.csv")
cd "$work"
test "$(wc -l <communities.csv)" -eq 116
ls packages/Sbm.Engine.*.nupkg packages/Sbm.Tool.*.nupkg
dotnet tool install Sbm.Tool --tool-path tool --source packages

tool/sbm fit "$root/samples/football.csv" --seed 1 >groups.csv
test "$(wc -l <groups.csv)" -eq 116

Sbm__DataDirectory=data tool/sbm serve --urls http://127.0.0.1:0 >log &
server=$!
for _ in $(seq 120); do
  address=$(sed -n 's/^Sbm is serving at //p' log)
  [ -z "$address" ] || break
  sleep 0.5
done
for path in "" samples/karate.csv swagger/v1/swagger.json; do
  curl --silent --show-error --fail --noproxy '*' --output /dev/null "$address/$path"
done
echo "The installed tool fits a file and serves the page."

no_proxy=127.0.0.1 SBM_KEY='' dotnet run --project "$root/clients/csharp" --disable-build-servers -- \
  "$address" "$root/samples/football.csv" | tee said
grep --quiet '^Edges run from the column source to the column target' said
grep --quiet '^Stored football.csv: 115 nodes, 613 edges' said
grep --quiet "^115 nodes are in $(tail -n +2 groups.csv | cut -d, -f2 | sort -u | wc -l) groups" said
