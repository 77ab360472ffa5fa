# Shared by the scripts that run Obligor from a checkout. They set $root and $builds, and define collect(), which copies
# a finished build into the folder it is given.

# Of contents and names, not times, so that switching branches or deleting a file counts.
fingerprint() (
  cd "$root"
  find "$@" \( -name target -o -path 'examples/*/out' -o -path '*/src/test' -o -name org.obligor.ui.tests \
    -o -name org.obligor.spark \) -prune \
    -o -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -
)

alive() {
  kill -0 "$1" 2>/dev/null
}

# One build at a time, as they share the target folders. The link names its owner.
lock() {
  until ln -s $$ "$root/.build/lock" 2>/dev/null; do
    if owner=$(readlink "$root/.build/lock") && ! alive "$owner"; then rm -f "$root/.build/lock"; else sleep 1; fi
  done
}

# A running program still reads its jars, so an older build stays until its last user has gone.
remove_unused_builds() {
  for old in "$builds"/*/; do
    used=
    for user in "$old"user.*; do
      if alive "${user##*.}"; then used=yes; fi
    done
    [ -n "$used" ] || rm -rf "$old"
  done
}

# build_once FOLDER NAME MAVEN_ARGUMENTS...: fills the folder, unless it is there already.
build_once() {
  folder=$1 name=$2
  shift 2
  if [ ! -d "$folder" ]; then
    mkdir -p "$builds"
    : >>"$builds/build.log" # Stops here if the folder is read-only, rather than waiting for the lock.
    lock
    trap 'rm -f "$root/.build/lock"' EXIT
    if [ ! -d "$folder" ]; then
      echo "Building $name. The first time takes a few minutes." >&2
      if ! (cd "$root" && ./mvnw -B clean package -Dunchecked -Dmaven.test.skip "$@") >"$builds/build.log" 2>&1 </dev/null; then
        tail -n 40 "$builds/build.log" >&2
        echo "obligor: the build failed; its whole output is in $builds/build.log" >&2
        exit 1
      fi
      remove_unused_builds
      collect "$builds/partial"
      mv "$builds/partial" "$folder"
    fi
    rm -f "$root/.build/lock"
    trap - EXIT
  fi
  for user in "$folder"/user.*; do
    alive "${user##*.}" || rm -f "$user" 2>/dev/null || true
  done
  touch "$folder/user.$$" 2>/dev/null || true
}
