# shellcheck shell=bash
# The steps of the launcher, which the build shares. The caller sets $root.
# Nothing here reads standard input or writes to standard output: those are the command's.

jar=$root/lib/cli/target/chromant/chromant.jar
venv=$root/.venv
archive=$root/lib/cli/target/classes.jsa
jvm_flags=(--add-modules jdk.incubator.vector --add-opens java.base/java.io=ALL-UNNAMED)

fail() {
  echo "chromant: $*" >&2
  exit 2
}

# Prints the major version of a Java compiler, or 0 if it does not run.
javac_version() {
  local version
  version=$("$1" -version 2>&1 </dev/null | sed -n 's/^javac \([0-9]*\).*/\1/p') || true
  echo "${version:-0}"
}

# Homebrew keeps its JDKs off PATH, where macOS has only stubs that ask for one.
use_homebrew_jdk_if_needed() {
  local prefix keg
  for prefix in ${HOMEBREW_PREFIX:+"$HOMEBREW_PREFIX"} /opt/homebrew /usr/local /home/linuxbrew/.linuxbrew; do
    for keg in "$prefix"/opt/openjdk "$prefix"/opt/openjdk@*; do
      [ -x "$keg/bin/javac" ] || continue
      [ "$(javac_version javac)" -lt 17 ] || return 0
      [ "$(javac_version "$keg/bin/javac")" -ge 17 ] || continue
      export JAVA_HOME=$keg
      return
    done
  done
}

find_java() {
  [ -n "${JAVA_HOME-}" ] || use_homebrew_jdk_if_needed
  local fix="Install one (Debian or Ubuntu: sudo apt install default-jdk; macOS: brew install openjdk), or point JAVA_HOME at it."
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  command -v "$java" >/dev/null || fail "a JDK, 17 or later, is needed, and $java was not found. $fix"
}

check_jdk() {
  local javac=${java%java}javac version
  local fix="Install one (Debian or Ubuntu: sudo apt install openjdk-17-jdk; macOS: brew install openjdk), or point JAVA_HOME at it."
  version=$(javac_version "$javac")
  [ "$version" -gt 0 ] || fail "a JDK, 17 or later, is needed, and this Java has no compiler. $fix"
  [ "$version" -ge 17 ] || fail "a JDK, 17 or later, is needed, and $javac is older. $fix"
}

is_stale() {
  # Maven leaves an unchanged jar alone, so a stamp records the launcher's last build.
  local built=$jar stamp=$root/lib/cli/target/launcher.stamp
  [ -f "$jar" ] && [ -d "${jar%/*}/lib" ] || return 0
  [ "$stamp" -nt "$jar" ] && built=$stamp
  [ -n "$(find "$root/pom.xml" "$root"/lib/*/pom.xml "$root"/lib/*/src/main "$root/data" \
    -newer "$built" -print 2>/dev/null | head -n 1)" ]
}

# Runs a step while no other launcher of this checkout runs one, where the system has flock.
exclusively() {
  if command -v flock >/dev/null; then
    (flock 9 && "$@") 9<"$root/pom.xml"
  else
    "$@"
  fi
}

build_if_stale() {
  if is_stale; then exclusively build; fi
}

build() {
  is_stale || return 0
  check_jdk
  command -v mvn >/dev/null ||
    fail "Maven is needed to build, and mvn was not found. Install it (Debian or Ubuntu: sudo apt install maven; macOS: brew install maven)."
  echo "chromant: building..." >&2
  local log
  log=$(cd "$root" && mvn -B -q -Dquick -DskipTests -Dmaven.test.skip package 2>&1 </dev/null) ||
    fail "the build failed:"$'\n'"$log"
  touch "$root/lib/cli/target/launcher.stamp"
}

is_archive_current() {
  local ours maker
  for ours in "$jar" "${jar%/*}"/lib/chromant-*.jar; do
    [ "$archive" -nt "$ours" ] || return 1
  done
  read -r maker 2>/dev/null <"$archive.maker" && [ "$maker" -ef "$(command -v "$java")" ]
}

# Prints the classes that a command loads, without the numbers that would clash in a joint list.
classes_of() {
  "$java" "${jvm_flags[@]}" -XX:DumpLoadedClassList="$archive.loaded" -cp "$jar" "$@" >&2 &&
    sed 's/ id: .*//' "$archive.loaded"
}

# Keeps the classes of two small solves ready to load, which saves a third of a command's start.
# Where that fails, or this Java complains of the result, the archive is left empty.
archive_classes() {
  is_archive_current && return
  local new=$archive.new solve=(org.chromant.cli.Launched solve) said
  printf '%s %s\n' 1 2 2 3 3 4 4 5 5 1 >"$archive.txt"
  { classes_of "${solve[@]}" queen5_5 && classes_of "${solve[@]}" "$archive.txt" --output "$archive.csv"; } |
    awk '!seen[$0]++' >"$archive.list" &&
    "$java" "${jvm_flags[@]}" -Xshare:dump -XX:SharedClassListFile="$archive.list" -XX:SharedArchiveFile="$new" -cp "$jar" &&
    said=$("$java" "${jvm_flags[@]}" -Xshare:on -XX:SharedArchiveFile="$new" -cp "$jar" "${solve[@]}" queen5_5 2>&1) &&
    [[ $said != *"]["* ]] || { rm -f "$new" && touch "$new"; }
  mv -f "$new" "$archive"
  { readlink -f "$(command -v "$java")" || command -v "$java"; } >"$archive.maker"
}

find_python() {
  local fix="Install it (Debian or Ubuntu: sudo apt install python3 python3-venv; macOS: brew install python), or point PYTHON at it."
  for python in ${PYTHON:+"$PYTHON"} python3 python; do
    "$python" -c 'import sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null </dev/null && return
  done
  fail "Python 3.10 or later is needed for the notebooks, and none was found. $fix"
}

# Makes .venv hold the pins of a file in binder/. A record of each file says what is installed.
install_pins() {
  local pins=$root/binder/$1 record=$venv/installed-$1 wanted
  # A virtual environment does not survive a move, so its record holds its path.
  wanted=$(echo "$venv" && cat "$root"/binder/requirements*.txt)
  [ -x "$venv/bin/python" ] && [ "$(cat "$record" 2>/dev/null)" = "$wanted" ] && return
  if [ ! -x "$venv/bin/python" ] || [ "$(cat "$venv/location" 2>/dev/null)" != "$venv" ]; then
    find_python
    "$python" -m venv --clear "$venv" >&2 </dev/null ||
      fail "Python could not make a virtual environment. On Debian or Ubuntu: sudo apt install python3-venv."
    echo "$venv" >"$venv/location"
  fi
  echo "chromant: installing binder/$1 into .venv; this can take a minute or two..." >&2
  "$venv/bin/python" -m pip install --quiet --disable-pip-version-check -r "$pins" >&2 </dev/null ||
    fail "pip could not install binder/$1; its message is above."
  echo "$wanted" >"$record"
}

# Gives .venv the pins of a file, this checkout's package and its kernel, and puts it first on PATH.
prepare_notebooks() {
  find_java
  [ -x "$venv/bin/python" ] || find_python
  build_if_stale
  exclusively install_pins "$1"
  local packages kernel=$venv/share/jupyter/kernels/chromant
  for packages in "$venv"/lib/python*/site-packages; do
    echo "$root/tools" >"$packages/chromant.pth"
  done
  mkdir -p "$kernel"
  cmp -s "$root/tools/chromant/kernel.json" "$kernel/kernel.json" ||
    cp "$root/tools/chromant/kernel.json" "$kernel/"
  export PATH=$venv/bin:$PATH JUPYTER_PREFER_ENV_PATH=1
}

without_incubator_warning() {
  trap '' INT
  exec grep --line-buffered -a -v '^WARNING: Using incubator modules'
}

# Replaces this shell with the JVM, so that signals and the exit status are the command's own.
# The JVM starts with a filter on standard error, and Launched then takes the real one back.
run_command() {
  # In the C locale, Java cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) { export LC_ALL=C.UTF-8; } 2>/dev/null ;; esac
  local terminal=false
  [ -t 2 ] && terminal=true
  if ! is_archive_current && [ -w "${archive%/*}" ]; then
    exclusively archive_classes >/dev/null 2>&1 </dev/null || true
  fi
  if [ -s "$archive" ] && is_archive_current; then
    # What the JVM may say of an archive must not land in a command's output.
    jvm_flags+=(-XX:SharedArchiveFile="$archive" -Xlog:disable -Xlog:all=warning,cds=off:stderr)
  fi
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words
  exec "$java" "${jvm_flags[@]}" \
    -Dchromant.stderr=19 -Dchromant.terminal=$terminal ${JAVA_OPTS-} \
    -cp "$jar" org.chromant.cli.Launched "$@" 19>&2 2> >(without_incubator_warning >&19)
}
