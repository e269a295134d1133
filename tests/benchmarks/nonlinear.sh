# Solves a generated non-linear basin of WEEF's size, and the same basin made linear.
measure solvers/NonlinearBenchmark "$@"
