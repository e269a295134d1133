# Runs SDDP on the Brazilian hydrothermal system over 120 months, on one thread and on two.

[[ $# -le 2 && ${1:-} != -* && ${2:-1} =~ ^[1-9][0-9]*$ ]] || fail "usage: benchmark sddp [FOLDER of MSPPy's data [ITERATIONS]]" 2
data=${1:-$root/../shared/data/brazil-hydrothermal}
[ -f "$data/hydro.csv" ] || fail "$data holds no hydro.csv; name the folder with the data (see docs/policy.md)" 2

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
measure policies/Brazil "$data" 120 "$work"
measure policies/SddpBenchmark "$work/brazil.basin" "${2:-10}"
