-- The settings, and what the queries capture.

local t = require('support')
local expect, open, highlight, captured, press, contents = t.expect, t.open, t.highlight, t.captured, t.press, t.contents

open([[
import a
import b
// Doc.
pub fun walk(tree, f) : <yield|e> ()
  with item <- tree.size.each(f)
  match item
    Just(f) -> f
    _ -> resume(True)
extern now() : int
  js inline "Date.now()"]])

expect('settings', { vim.bo.filetype, vim.bo.commentstring, vim.bo.expandtab, vim.bo.shiftwidth }, { 'koka', '// %s', true, 2 })
expect('word characters', vim.fn.matchstr("is-nil' x", [[\k\+]]), "is-nil'")
for _, case in ipairs({
  { 3, '//', 'comment' },
  { 4, 'pub', 'keyword.modifier' },
  { 4, 'fun', 'keyword.function' },
  { 4, 'walk', 'function' },
  { 4, 'tree', 'variable.parameter' },
  { 4, 'yield', 'type.effect' },
  { 5, 'item', 'variable' },
  { 5, 'tree', 'variable.parameter' },
  { 5, 'each', 'function.call' },
  { 5, 'f)', 'variable.parameter' },
  { 5, 'size', 'variable.member' },
  { 8, 'resume', 'function.builtin' },
  { 8, 'True', 'boolean' },
}) do
  expect('highlight of ' .. case[2], highlight(case[1], case[2]), case[3])
end
expect('a pattern shadows a parameter', vim.treesitter.get_captures_at_pos(0, 6, 15)[2], nil)

t.fold()
expect('fold levels', vim.tbl_map(vim.fn.foldlevel, vim.fn.range(1, 10)), { 1, 1, 0, 1, 1, 2, 2, 2, 1, 1 })
expect('folds start open', vim.fn.foldclosed(4), -1)
expect('parameters', captured('locals', 'local.definition.parameter'), { 'tree', 'f' })
expect('variables', captured('locals', 'local.definition.var'), { 'item', 'f' })
expect('functions', captured('locals', 'local.definition.function'), { 'walk', 'now' })
expect('injections', captured('injections', 'injection.content'), { 'comment: // Doc.', 'javascript: Date.now()' })
expect('text objects', captured('textobjects', 'call.outer'), { 'tree.size.each(f)', 'resume(True)' })

open('module m\nimport a\nimport b\nimport c\n// More.\nimport d\nimport e\nval y = 1')
t.fold()
expect('each run of imports is a fold', vim.tbl_map(vim.fn.foldlevel, vim.fn.range(1, 8)), { 0, 1, 1, 1, 0, 1, 1, 0 })

open('fun f()\n  a\nfun g()')
expect('indents query', captured('indents', 'indent.align')[1], 'fun g()')

open('- item\n\n  ```koka\n  fun f(x)\n    val y = x\n    y\n  val z = 1\n  ```', '.md')
vim.treesitter.start()
expect('a fence in Markdown', { highlight(4, 'fun'), highlight(5, 'x'), highlight(7, '1') },
  { 'keyword.function', 'variable.parameter', 'number' })
expect('the fence has no error', vim.treesitter.get_parser():children().koka:trees()[1]:root():has_error(), false)

open([[
fun early() tick()
effect clock
  fun tick(step : int) : int
fun f((a, Just(b)), resume) : <std/core/st<h>|e> ()
  resume(a, b, tick(step))
  val tick = 1
  tick]])
for _, case in ipairs({
  { 1, 'tick', 'function.method' },
  { 4, 'a,', 'variable.parameter' },
  { 4, 'b)', 'variable.parameter' },
  { 4, 'resume', 'variable.parameter' },
  { 4, 'st<', 'type.effect' },
  { 5, 'resume', 'variable.parameter' },
  { 5, 'a,', 'variable.parameter' },
  { 5, 'b,', 'variable.parameter' },
  { 5, 'tick', 'function.method' },
  { 5, 'step', 'variable' },
  { 7, 'tick', 'variable' },
}) do
  expect(('highlight of %s on line %d'):format(case[2], case[1]), highlight(case[1], case[2]), case[3])
end
press('3Gfticount-<Esc>')
expect('an operation that is renamed', highlight(1, 'tick'), 'function.call')

open([[
fun f(name, g, h, resume, ?show, size = size)
  val name = name ++ "!"
  val x = name.g
  fun h() 1
  with ctl ask() resume(h())
  val (g, y) = g(show(x))
  val z = val x = resume in g
  g]])
for _, case in ipairs({
  { 1, 'size)', 'variable' },
  { 2, 'name ++', 'variable.parameter' },
  { 3, 'name', 'variable' },
  { 3, 'g', 'variable.parameter' },
  { 5, 'resume', 'function.builtin' },
  { 5, 'h()', 'function.call' },
  { 6, 'g(', 'variable.parameter' },
  { 6, 'show', 'variable.parameter' },
  { 7, 'resume', 'variable.parameter' },
  { 8, 'g', 'variable' },
}) do
  expect(('the binder of %s on line %d'):format(case[2], case[1]), highlight(case[1], case[2]), case[3])
end

-- What is remembered of a function must not outlive an edit, however far above.
open('fun f(x)\n' .. ('  g(1)\n'):rep(40) .. '  x')
for _, case in ipairs({
  { '', 'variable.parameter' },
  { '10Goval x = 1<Esc>', 'variable' },
  { '30Gdd', 'variable' },
  { '11GIif a then <Esc>fvi<CR><Esc>', 'variable.parameter' },
  { '<Cmd>silent undo<CR><Cmd>silent undo<CR>', 'variable' },
  { '11Gdd', 'variable.parameter' },
  { 'ggfxry', 'variable' },
  { 'rxOfun h(y) y<Esc>', 'variable.parameter' },
  { '<Cmd>silent edit!<CR>', 'variable.parameter' },
  { 'ggfxry', 'variable' },
}) do
  press(case[1])
  expect('the last `x` after ' .. case[1], highlight(vim.fn.line('$'), 'x'), case[2])
end

local FENCES = '```\nfun f(x) x\n```\n\n```koka\nfun g() 1\n```\n\n```text\nfun h() 1\n```\n\n~~~\nfun i() 1\n~~~'
for _, case in ipairs({ { '.kk.md', 'keyword.function' }, { '.kk.mdk', 'keyword.function' }, { '.md' } }) do
  open(FENCES, case[1])
  expect('highlighting starts in ' .. case[1], vim.b.ts_highlight or not case[2], true)
  vim.treesitter.start()
  local found = { vim.bo.filetype, highlight(2, 'fun'), highlight(6, 'fun'), highlight(10, 'fun'), highlight(14, 'fun') }
  expect('the fences in ' .. case[1], found, { 'markdown', case[2], 'keyword.function' })
end

for _, case in ipairs({
  { 'x->y', 'ciwZ', 'Z->y' },
  { "c == 'a'", 'faciwZ', "c == 'Z'" },
  { "is-nil'(x)", 'flciwZ', 'Z(x)' },
  { 'is-nil->y', 'ciwZ', 'Z->y' },
  { 'a -1', '$ciwZ', 'a -Z' },
  { 'f x->y', 'fxdaw', 'f->y' },
  { 'x->y', 'viwd', '->y' },
  { "x->y 'a'", 'ciwZ<Esc>fa.', "Z->y 'Z'" },
  { 'a b c', 'd3iw', ' c' },
}) do
  open(case[1])
  press(case[2] .. '<Esc>')
  expect(('%s on %s'):format(case[2], case[1]), contents(), case[3])
end

for keys, expected in pairs({
  ['val s = "one two three four five six"'] = 'val s = "one two three four five six"',
  ['// one two three four five six'] = '// one two three\n// four five six',
  ['fun f()<CR>// a<CR>b'] = 'fun f()\n  // a\n  // b',
  ['fun f()<CR>a<CR>* b<CR>c'] = 'fun f()\n  a\n    * b\n  c',
}) do
  open('')
  vim.bo.textwidth = 20
  press('i' .. keys .. '<Esc>')
  expect('with a textwidth, typing ' .. keys, contents(), expected)
end

open('x')
vim.bo.filetype = 'text'
local left_behind = { vim.bo.indentexpr, vim.bo.makeprg, vim.fn.maparg('iw', 'o'), vim.fn.exists(':KokaFormat') }
expect('another file type undoes the settings', left_behind, { '', '', '', 0 })
expect('and those for moving', { vim.bo.includeexpr, vim.fn.maparg(']]', 'n') }, { '', '' })
