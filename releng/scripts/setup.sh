# Shared by the launcher and the test command: system packages, Maven 3.9 and the build.
# Expects $root to name the checkout. Everything here reports on standard error.

maven_version=3.9.16
work="$root/.build"
product="$root/releng/product/target/products/org.sojourn.product/linux/gtk/x86_64"

fail() {
  echo "sojourn: $*" >&2
  exit 1
}

# Installs the Debian packages that are missing, or prints the command when it may not.
need_packages() {
  command -v dpkg-query >/dev/null || return 0
  local missing=() name
  for name in "$@"; do
    # Debian 13 and Ubuntu 24.04 renamed some libraries with the suffix t64.
    [[ $(dpkg-query -W -f='${Status}' "$name" "${name}t64" 2>/dev/null) == *"ok installed"* ]] || missing+=("$name")
  done
  ((${#missing[@]})) || return 0
  if [[ $EUID -ne 0 ]]; then
    fail "some system packages are missing. Install them with:
  sudo apt-get update && sudo apt-get install -y --no-install-recommends ${missing[*]}"
  fi
  echo "sojourn: installing ${missing[*]}" >&2
  { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"; } \
    </dev/null >&2 || fail "could not install ${missing[*]}"
}

font_packages=(fontconfig libharfbuzz0b fonts-dejavu-core)
window_packages=(libgtk-3-0 "${font_packages[@]}")

# Runs Maven 3.9, which Tycho needs. The system's Maven, of any version, fetches it once.
maven() {
  local home="$work/apache-maven-$maven_version" scratch
  if [[ ! -x $home/bin/mvn ]]; then
    command -v mvn >/dev/null || fail "Maven is needed for the build. Install it with: sudo apt-get install maven"
    echo "sojourn: fetching Maven $maven_version" >&2
    # Outside the checkout, because an older Maven cannot load the extension that .mvn names.
    scratch=$(mktemp -d)
    (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
      "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" && tar -xzf ./*.tar.gz) </dev/null >&2 ||
      fail "could not fetch Maven $maven_version"
    mkdir -p "$work"
    mv "$scratch/apache-maven-$maven_version" "$work/"
    rm -rf "$scratch"
  fi
  (cd "$root" && "$home/bin/mvn" -B --no-transfer-progress "$@" </dev/null)
}

is_built() {
  [[ -f $work/built && -d $product/plugins ]] &&
    [[ -z $(find "$root"/{pom.xml,bundles,features,releng} \( -name target -o -name src-gen -o -name '.*' \) -prune \
      -o -type f -newer "$work/built" -print -quit) ]]
}

# Runs a full Maven build with the given arguments and, if it passes, records that the product is current.
build() {
  mkdir -p "$work"
  rm -f "$work/built" "$work/cli.jsa"
  touch "$work/building"
  maven clean "$@" || return 1
  archive_classes
  mv "$work/building" "$work/built"
}

build_if_needed() {
  is_built && return 0
  command -v java >/dev/null || fail "Java 17 or later is needed. Install it with: sudo apt-get install default-jdk"
  mkdir -p "$work" || fail "cannot build in $root"
  (
    # Two commands started together must not build over each other.
    if command -v flock >/dev/null; then flock 9; fi
    is_built && exit 0
    echo "sojourn: building; the first time takes a few minutes" >&2
    build package >"$work/build.log" 2>&1 || { tail -n 40 "$work/build.log" >&2 && fail "the build failed; see $work/build.log"; }
  ) 9>"$work/lock" || exit 1
}

# Sets $cli to the start of the command that runs the command line.
cli_command() {
  # Large pages speed up the solvers, where the system has them.
  cli=(java -Djava.awt.headless=true -XX:+UseSerialGC -XX:-UsePerfData -Xshare:auto -Xlog:disable
    -XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages "$@"
    -cp "$root/releng/product/target/cli/*" org.sojourn.cli.Main)
}

# Saves the classes that a solve loads, which shortens every later start. Sojourn works without the archive.
archive_classes() {
  local cli
  cli_command
  "${cli[@]}" examples "$work/examples" --force >/dev/null 2>&1 || return 0
  cli_command "-XX:ArchiveClassesAtExit=$work/cli.jsa"
  "${cli[@]}" solve "$work/examples/radar-drift.sojourn" --time 1 >/dev/null 2>&1 || true
}

# install_feature ECLIPSE FEATURE: installs from the built site, with the p2 director.
install_feature() {
  local tycho log
  tycho=$(sed -n 's|.*<tycho.version>\(.*\)</.*|\1|p' "$root/pom.xml")
  log=$(maven -N "org.eclipse.tycho:tycho-p2-director-plugin:$tycho:director" "-Ddestination=$1" \
    "-Drepositories=file:$root/releng/site/target/repository" "-DinstallIUs=$2.feature.group" 2>&1) ||
    fail "the director failed: $(tail -n 30 <<<"$log")"
}
