# Finds a JDK and gets Maven. Sourced by the project's scripts, with $root set to the checkout.
maven_version=3.9.16
needed_java=25
tools=$root/.tools
product=$root/releng/product/target/duhamel

fail() {
  echo "duhamel: $*" >&2
  exit 1
}

is_new_jdk() {
  [ -x "$1/bin/javac" ] && [ -f "$1/release" ] || return 1
  while IFS='="' read -r key _ version _; do
    [ "$key" != JAVA_VERSION ] || { [ "${version%%[!0-9]*}" -ge $needed_java ]; return; }
  done <"$1/release"
  return 1
}

search_jdk() {
  for jdk in "${JAVA_HOME-}" /usr/lib/jvm/* /opt/*jdk* /opt/java/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME-}"/.sdkman/candidates/java/* "${HOME-}"/.jdks/*; do
    ! is_new_jdk "$jdk" || return 0
  done
  jdk=$(dirname "$(dirname "$(readlink -f "$(command -v javac || echo /)")")")
  is_new_jdk "$jdk"
}

# Installs Debian packages where that is possible without a question.
install_packages() {
  command -v apt-get >/dev/null || return 1
  as_root=
  [ "$(id -u)" = 0 ] || as_root="sudo -n"
  echo "Installing $*" >&2
  $as_root apt-get update -qq >&2 || true
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

find_jdk() {
  search_jdk || { install_packages openjdk-$needed_java-jdk-headless && search_jdk; } ||
    fail "No JDK $needed_java or later was found. Install one, and set JAVA_HOME to it."
  export JAVA_HOME="$jdk"
}

# Any Maven can fetch the one that Tycho needs, from the repository that it is set up for.
find_maven() {
  mvn=$tools/apache-maven-$maven_version/bin/mvn
  [ ! -x "$mvn" ] || return 0
  command -v mvn >/dev/null || install_packages maven || fail "Maven is missing. Install any version of it."
  echo "Getting Maven $maven_version" >&2
  download=$(mktemp -d)
  (cd "$download" && command mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy -DoutputDirectory=. \
    -Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin </dev/null >&2) || fail "Maven $maven_version could not be fetched."
  mkdir -p "$tools"
  tar -xzf "$download"/apache-maven-*.tar.gz -C "$download"
  mv "$download/apache-maven-$maven_version" "$tools"
  rm -r "$download"
}

can_release() { [ "$(uname -sm)" = "Linux x86_64" ]; }

# The test command puts a virtual screen here.
on_screen() { "$@"; }

maven() {
  (cd "$root" && export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED \
--sun-misc-unsafe-memory-access=allow ${MAVEN_OPTS-}" && on_screen "$mvn" -B -ntp "$@" </dev/null)
}

is_built() {
  [ -f "$product/built" ] && [ -z "$(cd "$root" && find pom.xml .mvn bundles features releng targetplatform examples \
    \( -name target -o -name src-gen -o -name native -o -name '*.test*' -o -name '.polyglot*' -o -name '.tycho*' \) \
    -prune -o \( -type f -o -path '*/src/*' \) -newer "$product/built" -print)" ]
}

# The stamp bears the time of the start, so that a file saved during the build causes another.
build() {
  touch "$tools/started"
  maven "$@" && mv "$tools/started" "$product/built"
}

# Makes builds of this checkout wait for one another, until the calling shell ends.
lock() {
  mkdir -p "$tools"
  exec 9>"$tools/lock"
  ! command -v flock >/dev/null || flock 9
}
