-- Runs the files named in KOKA_TESTS.

package.path = 'test/neovim/?.lua;' .. package.path
vim.o.report = 1000
local support = require('support')

for name in vim.env.KOKA_TESTS:gmatch('%S+') do
  local finished, message = xpcall(dofile, debug.traceback, ('test/neovim/%s.lua'):format(name))
  support.expect(name .. '.lua runs to its end', finished or message, true)
end

io.write(('neovim: %d passed, %d failed\n'):format(support.passed, support.failed))
vim.cmd(support.failed == 0 and 'qall!' or 'cquit 1')
