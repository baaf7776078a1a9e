# shellcheck shell=bash
# Sourced. Gives Neovim an empty home, which is removed on exit.
home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT
export XDG_CONFIG_HOME=$home/config XDG_DATA_HOME=$home/data XDG_STATE_HOME=$home/state XDG_CACHE_HOME=$home/cache
unset NVIM_APPNAME
