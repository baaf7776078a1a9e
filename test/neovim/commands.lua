-- The commands that run koka-syntax.

local t = require('support')
local expect, open, contents = t.expect, t.open, t.contents

open('fun f()\n  "é" ++ )\n', ' with space.kk')
vim.cmd('silent make!')
local findings = vim.tbl_map(function(entry)
  return { entry.bufnr, entry.lnum, entry.col, entry.vcol, entry.type, entry.valid }
end, vim.fn.getqflist())
expect(':make', findings[1], { vim.fn.bufnr(), 2, 10, 1, 'e', 1 })

open('fun f()\n  1')
vim.cmd('silent make!')
expect(':make without findings', vim.fn.getqflist(), {})

local messages = {}
vim.notify = function(message)
  table.insert(messages, message)
end

open('fun f( a,b )\n\n\n\n     g(a,"é",b)\n\nfun h()\n  1')
vim.cmd('8mark m')
vim.fn.search('b)$')
vim.cmd('KokaFormat')
expect(':KokaFormat', contents(), 'fun f(a, b)\n\n  g(a, "é", b)\n\nfun h()\n  1')
expect('the cursor stays on its character', vim.fn.getline('.'):sub(vim.fn.col('.')), 'b)')
expect('a mark stays on its line', vim.fn.getline("'m"), '  1')

local tick = vim.b.changedtick
vim.cmd('KokaFormat')
expect('a formatted buffer is not touched', { vim.b.changedtick, messages }, { tick, {} })
vim.cmd('silent undo')
expect('one undo takes it back', vim.bo.modified, false)

open('A  text\n\n```\nval x=1\n```', '.kk.md')
vim.cmd('KokaFormat')
expect(':KokaFormat in a literate file', contents(), 'A  text\n\n```\nval x = 1\n```')

vim.cmd('enew! | setfiletype koka')
vim.fn.setline(1, 'val x=1')
vim.cmd('KokaFormat')
expect(':KokaFormat in a buffer without a name', contents(), 'val x = 1')

open('val x=1')
vim.cmd('silent write')
expect('nothing is formatted on save', vim.fn.readfile(vim.fn.expand('%')), { 'val x=1' })

-- As docs/editors.md has it.
vim.api.nvim_create_autocmd('BufWritePre', { pattern = { '*.kk', '*.kk.md', '*.kk.mdk' }, command = 'KokaFormat' })
vim.cmd('silent write')
expect('format on save', vim.fn.readfile(vim.fn.expand('%')), { 'val x = 1' })

open('val x=1')
vim.fn.setline(2, 'val y = (')
tick = vim.b.changedtick
vim.cmd('KokaFormat')
expect('a syntax error is shown', { vim.b.changedtick, messages[1]:match(':2:%d+: error') ~= nil }, { tick, true })
vim.cmd('silent write')
expect('and does not stop a save', vim.fn.readfile(vim.fn.expand('%')), { 'val x=1', 'val y = (' })

vim.env.PATH = ''
vim.cmd('KokaFormat')
expect('without the program', messages[#messages], 'koka-syntax is not on the PATH')
