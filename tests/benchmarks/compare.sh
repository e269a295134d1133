# Compares six 40-year scenarios of WHAT-IF's Zambezi on two workers, with the report.

[[ $# -le 2 && ${1:-} != -* ]] || fail "usage: benchmark compare [FOLDER of WHAT-IF's Zambezi workbooks [DIR to keep the results in]]" 2
books=${1:-$root/../shared/data/whatif/zambezi}
[ -d "$books" ] || fail "$books is no folder; name the one with the workbooks (see docs/whatif.md)" 2
[ "$(uname)" = Linux ] || fail "this benchmark reads the figures of GNU time, and runs only on Linux" 2
need_packages 'time=[ -x /usr/bin/time ]'

work=${2:-$(mktemp -d)}
[ $# = 2 ] || trap 'rm -rf "$work"' EXIT
"$root/thalweg" import whatif "$books" --out "$work/model" >/dev/null

LC_NUMERIC=C /usr/bin/time -f '%e %U %S %M' -o "$work/usage" "$root/thalweg" compare "$work/model/model.basin" \
  --base B --with HP IR BF50 HPF50 IRF50 --solver highs --jobs 2 --out "$work/report" --json >"$work/compare.json"

LC_ALL=C awk '{
  cores = ($2 + $3) / $1
  memory = $4 * 1024 / 1e9
  printf "whole command, s          %8.1f\n", $1
  printf "cores kept busy           %8.2f  goal at least 1.7  %s\n", cores, (cores >= 1.7 ? "met" : "MISSED")
  printf "peak resident memory, GB  %8.2f  goal below 4       %s\n", memory, (memory < 4 ? "met" : "MISSED")
  exit !(cores >= 1.7 && memory < 4)
}' "$work/usage"
