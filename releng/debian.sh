# Shared by the scripts that need system packages.

# install WHAT PACKAGES [APT_OPTION]: as root on Debian only. Elsewhere it returns 1, and the caller says what is lacking.
install() {
  [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null || return 1
  echo "Installing what the $1 need:" $2
  apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${3:-} $2 >/dev/null || exit
}

# insist WHAT PACKAGES [APT_OPTION]: installs them, or ends the script.
insist() {
  install "$@" || { echo "The $1 need these packages (Debian's names): $2" >&2 && exit 1; }
}
