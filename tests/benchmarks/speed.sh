# Times runs, edits and comparisons of WHAT-IF's Zambezi against HiGHS alone, and then growth, shape, solvers and start.

parts=(run edit compare growth shape solvers start)
books=${2:-$root/../shared/data/whatif/zambezi}
[[ $# -le 2 && " all ${parts[*]} " == *" ${1:-all} "* ]] ||
  fail "usage: benchmark speed [all|$(IFS='|' && echo "${parts[*]}") [FOLDER of WHAT-IF's Zambezi workbooks]]" 2
[ "${1:-all}" = all ] || parts=("$1")
[ "$(uname)" = Linux ] || fail "this benchmark reads the figures of GNU time, and runs only on Linux" 2
need_packages 'time=[ -x /usr/bin/time ]'

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
status=0
for part in "${parts[@]}"; do
  echo "== $part"
  case $part in
    growth) measure speed/GrowthBenchmark "$root/thalweg" "$scratch" || status=1 ;;
    shape) measure speed/ShapeBenchmark "$root/thalweg" "$scratch" || status=1 ;;
    solvers) measure speed/SolversBenchmark "$root/thalweg" "$scratch" || status=1 ;;
    start) "$root/benchmark" start || status=1 ;;
    *)
      [ -d "$scratch/model" ] || import_zambezi "$books" "$scratch/model"
      measure speed/ZambeziBenchmark "$root/thalweg" "$scratch/model/model.basin" "$part" || status=1
      ;;
  esac
done
exit "$status"
