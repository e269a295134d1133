# Shows that reading and validating ten Zambezis takes about ten times as long as one.

books=${1:-$root/../shared/data/whatif/zambezi}
[[ $# -le 1 && -d $books ]] || fail "usage: benchmark validation [FOLDER of WHAT-IF's Zambezi workbooks]" 2

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
import_zambezi "$books" "$scratch/zambezi"

measured_options=(-Xms2g -Xmx2g)
measure validation/ScaleBenchmark "$scratch/zambezi" "$scratch"
