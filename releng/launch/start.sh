# Starts Java for the command line, in a checkout and in an installed copy alike. Needs java.sh.

# train JAR EXAMPLES FILE: writes the classes that a typical command loads to the file.
train() {
  "$java" $options -XX:ArchiveClassesAtExit="$3" -jar "$1" run "$2/utilities/model.pdm" --refit --out "$3.out"
}

# start JAR EXAMPLES CACHE ARGUMENTS...: no other jar's contents may share the cache folder, which may be '' or read-only.
start() {
  jar=$1 examples=$2 cache=$3
  shift 3

  options="$quiet_java -XX:InitialRAMPercentage=8 -XX:MaxRAMPercentage=70 -Xlog:disable"
  # Java does not start with two collectors, and many machines name one for all programs.
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *+UseG1GC* | *+UseSerialGC* | *+UseZGC* | *+UseShenandoahGC*) ;;
    # A small space for new objects is used again and again, where a large one must first be paged in.
    # What outlives one collection is mostly data, and is not worth copying again.
    *) options="$options -XX:+UseParallelGC -Xmn192m -XX:MaxTenuringThreshold=0" ;;
  esac
  # Left alone, the optimising compiler takes a third of a run of some seconds. So it gets only the hottest code, and
  # inlines and unrolls less of that; meanwhile the rest runs without counting branches.
  options="$options -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=3000"
  options="$options -XX:Tier4CompileThreshold=60000 -XX:Tier4BackEdgeThreshold=200000"
  options="$options -XX:MaxInlineLevel=5 -XX:FreqInlineSize=120 -XX:InlineSmallCode=1000"
  options="$options -XX:LoopOptsCount=5 -XX:LoopMaxUnroll=4 -XX:-PartialPeelLoop -XX:Tier3DelayOn=1 -XX:Tier3DelayOff=0"
  # Most of the kernel's time in a long run goes into handing the heap out in small pages.
  if grep -qs '\[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then
    options="$options -XX:+UseTransparentHugePages"
  fi

  # An archive of loaded classes halves the start-up time. It suits one Java, and the jar in one place.
  classes=$cache/classes-$java_version-$(echo "$java_file $jar $options" | cksum | tr ' ' -).jsa
  # Java would take a colon for the start of a second name.
  case $cache in '' | *:*) classes= ;; esac
  if [ -n "$classes" ] && [ ! -e "$classes" ] && mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
    # Only a whole archive gets the name. An empty one records that trying again is no use.
    {
      train "$jar" "$examples" "$classes.$$" || rm -f "$classes.$$"
      rm -rf "$classes.$$.out"
      touch "$classes.$$"
      mv -f "$classes.$$" "$classes"
    } >/dev/null 2>&1 </dev/null || true
  fi
  [ -s "$classes" ] || classes=
  # Unchecked, a damaged archive crashes Java.
  options="$options -XX:+VerifySharedSpaces"

  terminal=false
  if [ -t 2 ]; then terminal=true; fi
  exec "$java" -Dobligor.terminal=$terminal $options ${classes:+"-XX:SharedArchiveFile=$classes"} ${JAVA_OPTS:-} \
    -jar "$jar" "$@"
}
