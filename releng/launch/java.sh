# What every start script needs to know. Sets $java and its $java_version; $quiet_java, the options without which a
# newer Java warns of what our libraries do; and $user_cache, which is '' for a user without a home.

no_java() {
  echo "obligor: $1 Install Java 17 or later, and put it on the PATH or name it in JAVA_HOME." >&2
  exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
java_file=$(command -v "$java") || no_java "there is no $java."
# Unlike -version, this starts no virtual machine.
java_version=$("$java" -fullversion 2>&1 </dev/null | sed -n 's/.* full version "\([0-9][0-9A-Za-z._+-]*\).*/\1/p')
[ -n "$java_version" ] || no_java "$java does not start."
[ "${java_version%%[!0-9]*}" -ge 17 ] || no_java "$java is Java $java_version."

quiet_java=
if [ "${java_version%%[!0-9]*}" -ge 24 ]; then
  quiet_java='--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow'
fi

if [ -n "${XDG_CACHE_HOME:-}" ]; then
  user_cache=$XDG_CACHE_HOME/obligor
elif [ "$(uname)" = Darwin ]; then
  user_cache=${HOME:+$HOME/Library/Caches/Obligor}
else
  user_cache=${HOME:+$HOME/.cache/obligor}
fi

# Under the C locale, Java cannot spell paths and keys outside ASCII.
case $(locale charmap 2>/dev/null) in ANSI_X3.4-1968 | US-ASCII) export LC_ALL=C.UTF-8 ;; esac
