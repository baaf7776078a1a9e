if vim.b.did_indent or not vim.treesitter.language.add('koka') then
  return
end
vim.b.did_indent = 1

vim.bo.autoindent = true
vim.bo.indentexpr = "v:lua.require'koka.indent'.for_line(v:lnum)"
vim.bo.indentkeys = 'o,O,0),0],0}'

vim.b.undo_indent = 'setlocal autoindent< indentexpr< indentkeys<'
