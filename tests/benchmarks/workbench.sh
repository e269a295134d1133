# Measures the workbench on a synthetic model of 1,000 elements, against the project's goals.

need_packages "${window_packages[@]}" "${test_packages[@]}"
mkdir -p "$state"
rm -f "$state/workbench-benchmark.txt"
status=0
on_virtual_display maven -Pui-tests verify -Dtest=WorkbenchBenchmark -Dsurefire.failIfNoSpecifiedTests=false \
  >"$state/build.log" 2>&1 || status=1
cat "$state/workbench-benchmark.txt" 2>/dev/null || fail "the benchmark did not finish; see $state/build.log"
exit "$status"
