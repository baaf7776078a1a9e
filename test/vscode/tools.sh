# shellcheck shell=bash
# Installs what the tests of the extension need, if it is absent. Source scripts/tools.sh first.

CODE_SERVER_VERSION=4.114.0

# Sets CODE_SERVER, unless the caller has. It stays off the PATH, because its folder has another Node.js.
need_code_server() {
  local root=${tools:?}/code-server-$CODE_SERVER_VERSION
  [[ -n ${CODE_SERVER:-} ]] && return
  export CODE_SERVER=$root/bin/code-server
  [[ -f $root/complete ]] && return
  if ! command -v micromamba >/dev/null; then
    echo "error: install micromamba, which then installs code-server, or set CODE_SERVER to that program's path" >&2
    exit 1
  fi
  echo "Installing code-server $CODE_SERVER_VERSION, once." >&2
  rm -rf "$root"
  micromamba create --quiet --yes --prefix "$root" --override-channels --channel conda-forge \
    "code-server=$CODE_SERVER_VERSION" >&2
  touch "$root/complete"
}

# Sets CHROMIUM, unless the caller has.
need_chromium() {
  [[ -n ${CHROMIUM:-} ]] && return
  need_command chromium chromium fonts-dejavu-core
  CHROMIUM=$(command -v chromium)
  export CHROMIUM
}

need_playwright() {
  npm ci --prefix test/vscode --loglevel=error --prefer-offline --no-audit --no-fund --ignore-scripts >/dev/null
}
