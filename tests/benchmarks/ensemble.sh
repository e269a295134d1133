# Solves 1,000 20-year members of blue-nile on two threads, in a heap too small to hold their results.

members=${1:-1000}
[[ $# -le 1 && $members =~ ^[1-9][0-9]*$ ]] || fail "usage: benchmark ensemble [MEMBERS]" 2
[ "$(uname)" = Linux ] || fail "this benchmark reads the figures of GNU time, and runs only on Linux" 2
need_packages 'time=[ -x /usr/bin/time ]'

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$root/thalweg" --version >/dev/null

THALWEG_JAVA_OPTIONS=-Xmx96m LC_NUMERIC=C /usr/bin/time -f '%e %U %S %M' -o "$work/usage" "$root/thalweg" ensemble \
  "$root/examples/blue-nile/blue-nile.basin" --members "$members" --jobs 2 --journal "$work" --json >"$work/ensemble.json"

LC_ALL=C awk -v members="$members" -v solved="$(grep -o '"status":"optimal"' "$work/ensemble.json" | wc -l)" '{
  printf "members with an optimum     %8d  goal all  %s\n", solved, (solved == members ? "met" : "MISSED")
  printf "whole command, s            %8.1f\n", $1
  printf "processor time a member, s  %8.2f\n", ($2 + $3) / members
  printf "cores kept busy             %8.2f\n", ($2 + $3) / $1
  printf "peak resident memory, GB    %8.2f\n", $4 * 1024 / 1e9
  exit solved != members
}' "$work/usage"
