# Times a small run and the workbench's start, against goals of 2 s and 8 s. Takes an installation's launcher.

launcher=${1:-$root/thalweg}
model=$root/examples/first-basin/first-basin.basin
need_packages "${window_packages[@]}" "${test_packages[@]}"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
status=0

command_time() {
  local start
  start=$(date +%s%3N)
  "$launcher" "$1" "$model" >/dev/null 2>&1 || fail "$1 failed"
  echo $(($(date +%s%3N) - start))
}

workbench_time() {
  THALWEG_HOME=$scratch THALWEG_JAVA_OPTIONS=-Dthalweg.timeStart=true on_virtual_display "$launcher" "$1" |
    sed -n 's/^drawn after \([0-9]*\) ms$/\1/p' | grep .
}

# Takes a title, a goal in milliseconds, and what to time. The first run fills the cache and does not count.
median() {
  local times
  "${@:3}" >/dev/null
  times=($(for _ in 1 2 3 4 5; do "${@:3}"; done | sort -n))
  printf '%-28s %5d ms (%d to %d; goal %d)\n' "$1" "${times[2]}" "${times[0]}" "${times[4]}" "$2"
  [ "${times[2]}" -le "$2" ] || status=1
}

median 'workbench, Zambezi drawn' 8000 workbench_time "$root/examples/zambezi/zambezi.basin"
median 'validate first-basin' 2000 command_time validate
median 'run first-basin' 2000 command_time run
exit "$status"
