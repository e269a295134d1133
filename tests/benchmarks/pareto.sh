# Makes the 1,606 runs of a Pareto front, or so many as given, on a generated basin of Nepal's size, warm against cold.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
measure pareto/GeneratedNepal "$root/examples/nepal" "$scratch/nepal.basin"
measure pareto/ParetoBenchmark "$scratch/nepal.basin" "$@"
