if vim.b.did_ftplugin then
  return
end
vim.b.did_ftplugin = 1

vim.bo.commentstring = '// %s'
vim.bo.comments = 's1:/*,mb:*,ex:*/,://'
vim.bo.suffixesadd = '.kk'
vim.opt_local.iskeyword:append({ '-', "'" })

-- Tabs are errors in Koka.
vim.bo.expandtab = true
vim.bo.shiftwidth = 2
vim.bo.softtabstop = 2
vim.bo.tabstop = 2

vim.b.undo_ftplugin = 'setlocal commentstring< comments< suffixesadd< iskeyword< expandtab< shiftwidth< softtabstop< tabstop<'

if not vim.treesitter.language.add('koka') then
  return
end
vim.treesitter.start()
vim.b.undo_ftplugin = vim.b.undo_ftplugin .. ' | call v:lua.vim.treesitter.stop()'

-- Folds start open. A user who has chosen another way to fold keeps it.
if vim.wo.foldmethod == 'manual' then
  vim.wo[0][0].foldexpr = 'v:lua.vim.treesitter.foldexpr()'
  vim.wo[0][0].foldmethod = 'expr'
  vim.wo[0][0].foldlevel = 99
  vim.b.undo_ftplugin = vim.b.undo_ftplugin .. ' | setlocal foldexpr< foldmethod< foldlevel<'
end
