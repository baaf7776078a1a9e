-- This does not give way to `did_ftplugin`, which Koka's own Vim plugin may have set.
if vim.b.did_koka_ftplugin then
  return
end
vim.b.did_ftplugin, vim.b.did_koka_ftplugin = 1, 1

---@param commands string what undoes a setting when the file type changes
local function on_undo(commands)
  vim.b.undo_ftplugin = (vim.b.undo_ftplugin and vim.b.undo_ftplugin .. ' | ' or '') .. commands
end

vim.bo.commentstring = '// %s'
-- Without the `*` of a block comment, which Enter would repeat after a line that starts with that operator.
vim.bo.comments = '://'
vim.bo.suffixesadd = '.kk,.kk.md'
vim.opt_local.iskeyword:append({ '-', "'" })
-- 'textwidth' breaks comments only.
vim.cmd('setlocal formatoptions-=t formatoptions+=croqlj')

-- Tabs are errors in Koka.
vim.bo.expandtab = true
vim.bo.shiftwidth = 2
vim.bo.softtabstop = 2
vim.bo.tabstop = 2

on_undo('unlet! b:did_koka_ftplugin | setlocal commentstring< comments< suffixesadd< iskeyword< formatoptions<')
on_undo('setlocal expandtab< shiftwidth< softtabstop< tabstop<' .. require('koka.words').attach())

on_undo('setlocal includeexpr<' .. require('koka.imports').attach())

require('koka.format').add_command(0)
on_undo('silent! execute "delcommand -buffer KokaFormat"')

-- A user who has chosen another program for `:make` keeps it.
if vim.o.makeprg == 'make' then
  vim.cmd.compiler('koka-syntax')
  on_undo('unlet! b:current_compiler | setlocal makeprg= errorformat=')
end

if not require('koka.queries').load() then
  return
end
vim.treesitter.start()
on_undo('execute "call v:lua.vim.treesitter.stop()"' .. require('koka.sections').attach())

-- Folds start open. A user who has chosen another way to fold keeps it.
if vim.wo.foldmethod == 'manual' then
  vim.wo[0][0].foldexpr = 'v:lua.vim.treesitter.foldexpr()'
  vim.wo[0][0].foldmethod = 'expr'
  vim.wo[0][0].foldlevel = 99
  on_undo('setlocal foldexpr< foldmethod< foldlevel<')
end
