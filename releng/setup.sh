# Shared by ./thalweg and ./check: everything that a machine with only a JDK 17 and Maven lacks.
# The caller sets $root to the checkout.

maven_version=3.9.16
state=$root/.build
cli=$root/bundles/org.thalweg.cli/target
class_path=$cli/org.thalweg.cli.jar:$cli/lib/*
products=$root/releng/org.thalweg.product/target/products
cache=$state/cache

. "$root/releng/launcher/launch.sh"

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "Java is missing; install a JDK 17, on Debian with: sudo apt-get install openjdk-17-jdk"

# Tycho needs Maven 3.9, which the installed Maven fetches like any other artifact.
maven() {
  local home=$state/apache-maven-$maven_version draft status=0
  if [ ! -x "$home/bin/mvn" ]; then
    command -v mvn >/dev/null || fail "Maven is missing; install it, on Debian with: sudo apt-get install maven"
    # Outside the checkout, because an older Maven refuses the options in .mvn.
    draft=$(mktemp -d)
    (cd "$draft" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
      "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" \
      -DoutputDirectory=. -Dmdep.markersDirectory=markers) &&
      mkdir -p "$state" && rm -rf "$home" && mv "$draft/apache-maven-$maven_version" "$state/" || status=$?
    rm -rf "$draft"
    [ "$status" = 0 ] || return "$status"
  fi
  (cd "$root" && "$home/bin/mvn" "$@")
}

# Each argument is PACKAGE=TEST. Installs the packages whose test fails, or names them.
need_packages() {
  local missing=() pair
  [ "$(uname)" = Linux ] || return 0
  for pair in "$@"; do
    eval "${pair#*=}" >/dev/null 2>&1 || missing+=("${pair%%=*}")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ "$(id -u)" != 0 ] || ! command -v apt-get >/dev/null; then
    fail "system packages are missing; on Debian, install them with: sudo apt-get install ${missing[*]}"
  fi
  printf 'thalweg: installing %s\n' "${missing[*]}" >&2
  mkdir -p "$state"
  { apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}"; } \
    >"$state/packages.log" 2>&1 </dev/null || fail "installing ${missing[*]} failed; see $state/packages.log"
}

window_packages=('libgtk-3-0=has_library libgtk-3.so.0' 'fonts-dejavu-core=[ -n "$(fc-list)" ]')
test_packages=('xvfb=command -v Xvfb' 'xdotool=command -v xdotool' 'openbox=command -v openbox'
  'chromium=command -v "${THALWEG_CHROMIUM:-chromium}"' 'glpk-utils=command -v glpsol' 'coinor-cbc=command -v cbc')

# Runs a command on a display of its own, whose window manager gives dialogs the keyboard.
on_virtual_display() (
  [ "$(uname)" = Linux ] || fail "the workbench is tested under Xvfb, which needs Linux"
  number=$(mktemp)
  Xvfb -displayfd 3 -screen 0 1366x768x24 -nolisten tcp 3>"$number" >/dev/null 2>&1 &
  server=$!
  trap 'kill "$server"; rm -f "$number"' EXIT
  until [ -s "$number" ]; do
    kill -0 "$server" 2>/dev/null || fail "Xvfb did not start; run it by hand to see why"
    sleep 0.1
  done
  unset WAYLAND_DISPLAY
  export DISPLAY=:$(cat "$number") GDK_BACKEND=x11 GDK_SCALE=1 NO_AT_BRIDGE=1 GTK_OVERLAY_SCROLLING=0
  # It ends with the display.
  openbox >/dev/null 2>&1 &
  "$@"
)

# Takes a checkout whose tests have run. Only absent outside data excuses a skipped test, so with ../shared none may be.
refuse_skips() {
  local module skipped=
  [ -d "$1/../shared" ] || return 0
  for module in "$1"/tests/*.tests; do
    compgen -G "$module/target/surefire-reports/TEST-*.xml" >/dev/null || fail "${module##*/} left no test reports"
    skipped+=$(cd "$module/target/surefire-reports" && grep -l '<skipped' TEST-*.xml | sed 's/^TEST-/ /; s/\.xml$//' | tr -d '\n') || true
  done
  [ -z "$skipped" ] || fail "tests were skipped although ../shared is present; see the reports of$skipped"
}

# A checksum of the sources, so that a change, a removal and a switch of branch all count.
fingerprint() {
  (cd "$root" && find pom.xml .mvn bundles features releng targetplatform -name target -prune -o \
    -type f ! -name '.tycho*' -exec cksum {} + | LC_ALL=C sort | cksum)
}

mark_built() {
  local part
  if [ "$1" = cli ]; then
    "$java" "${base_options[@]}" -cp "$cli/lib/org.thalweg.edition.jar" org.thalweg.edition.Signatures "$cli/lib"
    rm -rf "$cache"
  fi
  for part in "$@"; do
    printf '%s\n' "$sources" >"$state/$part.built"
  done
}

# Builds "cli", "spark", "workbench" or "platforms" if it is stale; $2 is a file that the build leaves.
build() {
  local part=$1 product=$2 name=$1 options=()
  sources=$(fingerprint)
  is_fresh() { [ -e "$product" ] && [ "$(cat "$state/$part.built" 2>/dev/null)" = "$sources" ]; }
  is_fresh && return
  mkdir -p "$state" || fail "cannot build in $root; make the checkout writable"
  (
    # Two commands that start at once must not build into the same folders.
    ! command -v flock >/dev/null || flock 9
    is_fresh && exit
    case $part in
      cli) name='command line' options=(-Dheadless) ;;
      platforms) name='parts for other platforms' options=(-f releng/platforms/pom.xml) ;;
      spark) name='Spark module' options=(-Dheadless -Dthalweg.spark) ;;
    esac
    printf 'thalweg: building the %s; the first time takes a few minutes\n' "$name" >&2
    rm -f "$state/$part.built"
    if ! maven ${options[@]+"${options[@]}"} package >"$state/build.log" 2>&1 </dev/null; then
      grep -m 20 ERROR "$state/build.log" >&2 || true
      fail "the build failed; see $state/build.log"
    fi
    if [ "$part" = platforms ]; then
      mark_built platforms
    else
      mark_built cli "$part"
    fi
  ) 9>"$state/lock"
}

# An archive for each platform, and this machine's image with its own Java, both as a folder and as an archive.
make_products() {
  local edition=("$root/thalweg" edition "$root/releng/thalweg.edition" --out "$products" --force)
  "${edition[@]}" --java none --platform linux-x86_64,linux-aarch64,windows-x86_64,macos-x86_64,macos-aarch64
  rm -r "$products"/*-no-java
  "${edition[@]}"
}
