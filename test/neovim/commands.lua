-- The commands that run koka-syntax.

local t = require('support')
local expect, open = t.expect, t.open

open('fun f()\n  "é" ++ )\n', ' with space.kk')
vim.cmd('silent make!')
local findings = vim.tbl_map(function(entry)
  return { entry.bufnr, entry.lnum, entry.col, entry.vcol, entry.type, entry.valid }
end, vim.fn.getqflist())
expect(':make', findings[1], { vim.fn.bufnr(), 2, 10, 1, 'e', 1 })

open('fun f()\n  1')
vim.cmd('silent make!')
expect(':make without findings', vim.fn.getqflist(), {})
