# What every start script needs to know of Java. Sets $java, $java_version, and $quiet_java: the options, a list of
# words, without which a newer Java warns of what our libraries do.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! java_file=$(command -v "$java"); then
  echo "obligor: there is no $java. Install Java 17 or later, and put it on the PATH or name it in JAVA_HOME." >&2
  exit 1
fi

# Asking Java itself takes a start of its own, so that is left for wrappers, which have no release file.
java_file=$(readlink -f -- "$java_file" 2>/dev/null) || java_file=$java
java_version=$(sed -n 's/^JAVA_VERSION="\([0-9][0-9A-Za-z._+-]*\)".*/\1/p' "${java_file%/bin/*}/release" 2>/dev/null) || true
if [ -z "$java_version" ]; then
  java_version=$("$java" -version 2>&1 </dev/null | sed -n 's/^[a-z]* version "\([0-9][0-9A-Za-z._+-]*\)".*/\1/p')
fi

if [ -z "$java_version" ]; then
  echo "obligor: '$java -version' names no version. Install Java 17 or later, or name one in JAVA_HOME." >&2
  exit 1
elif [ "${java_version%%[!0-9]*}" -lt 17 ]; then
  echo "obligor: $java is Java $java_version. Install Java 17 or later, and put it on the PATH or name it in JAVA_HOME." >&2
  exit 1
fi

quiet_java=
if [ "${java_version%%[!0-9]*}" -ge 24 ]; then
  quiet_java='--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow'
fi

# Under the C locale, Java cannot spell paths and keys outside ASCII.
case $(locale charmap 2>/dev/null) in ANSI_X3.4-1968 | US-ASCII) export LC_ALL=C.UTF-8 ;; esac
