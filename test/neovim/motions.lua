-- `]]`, `[[`, and `gf` without a server.

local t = require('support')
local expect, open, press = t.expect, t.open, t.press

vim.g.koka_syntax_server = false

local TEXT = 'module m\nimport a\n// Doc.\npub fun f()\n  fun g() 1\n  g(\n\ntype t\n  A\nval s = r"\nfun no()"\nval z =\n  1'
for keys, line in pairs({
  [']]'] = 4,
  ['2]]'] = 8,
  ['5G]]'] = 8,
  ['10G]]'] = 12,
  ['9]]'] = 13,
  ['G[['] = 12,
  ['12G[['] = 10,
  ['8G$[['] = 8,
  ['G3[['] = 8,
  ['4G[['] = 1,
  ["5G]]''"] = 5,
  ['4Gv]]<Esc>'] = 8,
}) do
  open(TEXT)
  press(keys)
  expect('the line after ' .. keys, vim.fn.line('.'), line)
end

for keys, left in pairs({ ['d]]'] = 'fun g()\n  2', ['3Gd]]'] = 'fun f()\n  1', ['3Gd[['] = 'fun g()\n  2' }) do
  open('fun f()\n  1\nfun g()\n  2')
  press(keys)
  expect(keys, t.contents(), left)
end

open('module m {\n  val a = 1\n  val b = 2\n}')
press('2]]')
expect('declarations in a module\'s braces', vim.api.nvim_win_get_cursor(0), { 3, 2 })

local folder = vim.fn.tempname() .. ' ü€ <CR> %'
vim.fn.mkdir(folder .. '/app/tools', 'p')
for _, name in ipairs({ 'app/tools.kk', 'app/tools/text-box.kk', 'app/notes.kk.md', 'app/data.txt' }) do
  vim.fn.writefile({}, folder .. '/' .. name)
end
for _, case in ipairs({
  { 'import tools', '$', 'app/tools.kk' },
  { 'import app/tools/text-box', '$', 'app/tools/text-box.kk' },
  { 'pub import app/tools // why', '0', 'app/tools.kk' },
  { 'import box=app/tools/text-box;', 'fb', 'app/tools/text-box.kk' },
  { 'import app/notes', '$', 'app/notes.kk.md' },
  { 'val name = "data.txt"', 'fd', 'app/data.txt' },
  { 'import missing', '$', 'app/main.kk' },
}) do
  vim.fn.writefile({ case[1] }, folder .. '/app/main.kk')
  vim.cmd.edit({ vim.fn.fnameescape(folder .. '/app/main.kk'), bang = true, mods = { silent = true } })
  pcall(vim.cmd, 'silent normal ' .. case[2] .. 'gf')
  expect('gf on ' .. case[1], vim.fs.relpath(folder, vim.fn.expand('%:p')), case[3])
  vim.cmd('silent %bwipeout!')
end

vim.fn.writefile({ 'import app/notes' }, folder .. '/app/main.kk')
vim.cmd.edit({ vim.fn.fnameescape(folder .. '/app/main.kk'), mods = { silent = true } })
vim.cmd('silent normal! $gf')
expect('gf without the mapping', vim.fn.expand('%:t'), 'notes.kk.md')
