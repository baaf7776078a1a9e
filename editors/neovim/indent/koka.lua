-- This does not give way to `did_indent`, which Koka's own Vim plugin may have set.
vim.b.did_indent = 1

require('koka.indent').attach()
