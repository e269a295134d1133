# Gives WHAT-IF's 40-year Zambezi three faults, and times the search for their causes against a sound solve.

[[ $# -le 1 && ${1:-} != -* ]] || fail "usage: benchmark diagnosis [FOLDER of WHAT-IF's Zambezi workbooks]" 2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
model=$scratch/model/model.basin
import_zambezi "${1:-$root/../shared/data/whatif/zambezi}" "$scratch/model"

"$root/thalweg" run "$model" --scenario B --solver highs --json >"$scratch/B.json" 2>/dev/null
grep -q '"solver":"highs"' "$scratch/B.json" || fail "HiGHS did not run, so there is nothing to compare"

field() { sed -E "s/.*\"$2\":([-+0-9.eE]+).*/\\1/" "$scratch/$1.json"; }

# Synthetic faults. A narrow miss is the slowest kind, since the solver comes close to an optimum first.
cat >>"$scratch/model/scenarios.basin" <<'FAULTS'

scenario NarrowMiss extends B { set EnvZambeziDelta.flow = 7450 Mm3/month }
scenario WideMiss extends B { set EnvZambeziDelta.flow = 12000 Mm3/month  scale EnvKafueFlat.flow by 6 }
scenario Arbitrage extends B { set CmWorldMarket.maize.price = 900 $/t }
FAULTS

# Prints the seconds to the verdict and its cause, which must be the given element.
diagnosis() {
  "$root/thalweg" run "$model" --scenario "$1" --solver highs --json >"$scratch/$1.json" 2>"$scratch/$1.log" || true
  grep -q "\"causes\":.*\"element\":\"$2\"" "$scratch/$1.json" || fail "$1 does not name $2: $(tail -n 1 "$scratch/$1.log")"
  field "$1" solve
}
narrow=$(diagnosis NarrowMiss EnvZambeziDelta)
wide=$(diagnosis WideMiss EnvZambeziDelta)
unbounded=$(diagnosis Arbitrage CmWorldMarket)

LC_ALL=C awk -v columns="$(field B columns)" -v rows="$(field B rows)" -v nonzeros="$(field B nonzeros)" \
  -v solve="$(field B solve)" -v narrow="$narrow" -v wide="$wide" -v unbounded="$unbounded" '
  function show(name, format, value, goal) {
    printf "%-28s" format, name, value
    if (goal) printf "  goal %-8s %s", goal, (value > 0 && value <= goal ? "met" : "MISSED")
    print ""
    if (goal && !(value > 0 && value <= goal)) missed = 1
  }
  BEGIN {
    show("columns", "%12d", columns + 0, 300000)
    show("rows", "%12d", rows + 0)
    show("nonzeros", "%12d", nonzeros + 0, 1000000)
    show("HiGHS solve, s", "%12.1f", solve + 0)
    show("narrow miss / solve", "%12.2f", narrow / solve, 3)
    show("wide miss / solve", "%12.2f", wide / solve, 3)
    show("unbounded / solve", "%12.2f", unbounded / solve, 3)
    exit missed
  }'
