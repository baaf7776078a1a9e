-- Unlike plugin/koka.lua, this runs under `--noplugin` too.
require('koka').register()
