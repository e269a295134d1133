# Shows that reading and validating ten Zambezis takes about ten times as long as one.

books=${1:-$root/../shared/data/whatif/zambezi}
[[ $# -le 1 && -d $books ]] || fail "usage: benchmark validation [FOLDER of WHAT-IF's Zambezi workbooks]" 2

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$root/thalweg" import whatif "$books" --out "$scratch/zambezi" >/dev/null 2>"$scratch/log" || fail "$(cat "$scratch/log")"

"$java" -XX:+UseSerialGC -Xms2g -Xmx2g -cp "$root/bundles/org.thalweg.cli/target/lib/*" \
  "$root/tests/org.thalweg.tests/src/org/thalweg/tests/validation/ScaleBenchmark.java" "$scratch/zambezi" "$scratch"
