-- What must hold however Neovim was started, and whatever else is installed.

local t = require('support')
local expect, open, highlight, press, contents = t.expect, t.open, t.highlight, t.press, t.contents

open('fun f(x)\n  x')
vim.cmd('redraw')
expect('highlighting', { vim.b.ts_highlight, vim.bo.syntax, highlight(2, 'x') }, { true, '', 'variable.parameter' })
expect('settings', { vim.bo.commentstring, vim.bo.smartindent, vim.wo.foldmethod }, { '// %s', false, 'expr' })
press('Goif x<CR>then a<CR>b<Esc>')
expect('indentation', contents(), 'fun f(x)\n  x\n  if x\n    then a\n  b')
vim.bo.filetype = 'text'
expect('undoing', { vim.bo.indentexpr, vim.bo.smartindent, vim.v.errmsg }, { '', false, '' })
