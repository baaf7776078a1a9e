-- With the files of another Koka grammar, which test/neovim/run has put in the user's folders.

local t = require('support')

local messages = {}
vim.notify = function(message)
  table.insert(messages, message)
end

t.open('fun f(x)\n  x + 1')
t.open('fun f(x)\n  x + 1')
t.settle()
t.fold()
t.expect('our queries are used', { t.highlight(2, 'x'), vim.fn.foldlevel(2) }, { 'variable.parameter', 1 })
t.expect('also for a plugin', t.captured('textobjects', 'function.outer'), { 'fun f(x)\n  x + 1' })
t.expect('a query of the user\'s that fits is kept', t.highlight(2, '1'), 'mine')

local named = vim.iter(table.concat(messages):gmatch('config/nvim/([%w/]+)%.scm')):totable()
t.expect('one message names the files', { #messages, named }, {
  1,
  {
    'queries/koka/highlights',
    'queries/koka/injections',
    'queries/koka/folds',
    'queries/koka/locals',
    'after/queries/koka/textobjects',
  },
})
