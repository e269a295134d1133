# Starts Java, for a checkout and for an installation alike. The caller sets $root and $java; and before it starts
# anything, $class_path and $cache, a folder for what makes the next start faster.

fail() {
  printf 'thalweg: %s\n' "$1" >&2
  exit "${2:-1}"
}

# Java reads file names in the locale's encoding, which a bare container leaves at ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) [ "$(uname)" != Linux ] || export LC_ALL=C.UTF-8 ;;
esac

# Without its log, Java passes over a stale class archive in silence, and standard output holds only results.
base_options=(-XX:+UseSerialGC -XX:-UsePerfData -Xshare:auto -Xlog:disable)
java_options=("${base_options[@]}" "-Dthalweg.root=$root")
read -r -a user_options <<<"${THALWEG_JAVA_OPTIONS:-}"

has_library() {
  [[ $(PATH=$PATH:/sbin:/usr/sbin ldconfig -p) == *"$1"* ]]
}

wants_workbench() {
  [ $# = 0 ] || [[ $1 == *.basin ]]
}

# Empties the cache unless it was filled by this Java for the build that $1 names. Fails if it cannot be written.
open_cache() {
  local key
  key="$1 $(ls -lLn "$(command -v "$java")")"
  [ ! -f "$cache/key" ] || [ "$(<"$cache/key")" != "$key" ] || return 0
  { mkdir -p "$cache" && rm -rf "$cache"/{*.jsa,sharing,configuration} && printf '%s\n' "$key" >"$cache/key"; } 2>/dev/null
}

# Archives the classes that a small run loads, which halves the time that a command takes to start. It is tried once.
share_classes() (
  mkdir "$cache/sharing" || exit 0
  cd "$cache/sharing"
  printf '%s\n' 'format 1' 'basin Warm { start: 2000-01 end: 2000-12 step: month }' 'outlet Sea' \
    'reservoir Dam { inflow: 9 m3/s capacity: 9 Mm3 initial: 1 Mm3 to: Sea }' \
    'user Town { at: Dam demand: 5 m3/s value: 1 $/m3 }' >warm.basin
  "$java" "${base_options[@]}" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=classes -cp "$class_path" \
    org.thalweg.cli.Main run warm.basin --out results --json &&
    "$java" -XX:+UseSerialGC -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=draft -cp "$class_path" &&
    mv -f draft ../command-line.jsa || true
) </dev/null >/dev/null 2>&1

start_command() {
  # These end before the optimising compiler has paid for itself, unless they solve in Java.
  [[ ${1:-} != run && ${1:-} != validate || " $* " == *ojalgo* ]] || java_options+=(-XX:TieredStopAtLevel=1)
  [ ! -f "$cache/command-line.jsa" ] || java_options+=("-XX:SharedArchiveFile=$cache/command-line.jsa")
  exec "$java" "${java_options[@]}" ${user_options[@]+"${user_options[@]}"} -cp "$class_path" org.thalweg.cli.Main "$@"
}

check_workbench() {
  [ $# -le 1 ] || fail "the workbench takes just a model; to solve it with options, use: thalweg run $*" 2
  if [ "$(uname)" = Linux ] && [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
    fail "there is no display for the workbench; to solve a model without one, use: thalweg run ${1:-MODEL}" 2
  fi
  [ $# = 0 ] || [ -f "$1" ] || fail "$1 does not exist; check the name and the folder"
}

# Takes the folder of plug-ins, the folder for the user's settings, and Equinox's further arguments.
start_workbench() {
  local launcher=("$1"/org.eclipse.equinox.launcher_*.jar) archive=$cache/workbench.jsa
  if [ -f "$archive" ]; then
    java_options+=("-XX:SharedArchiveFile=$archive")
  elif [ -w "$cache" ] && "$java" -Xshare:on -XX:+RecordDynamicDumpInfo -version >/dev/null 2>&1; then
    java_options+=("-XX:ArchiveClassesAtExit=$archive")
  fi
  [ "$(uname)" != Darwin ] || java_options+=(-XstartOnFirstThread)
  # Scroll bars that stay show that there is more to see.
  export GTK_OVERLAY_SCROLLING=0
  exec "$java" "${java_options[@]}" ${user_options[@]+"${user_options[@]}"} -jar "${launcher[0]}" -data "$2" \
    -persistState false -clearPersistedState "${@:3}"
}
