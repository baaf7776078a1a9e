local passed, failed = 0, 0
vim.o.report = 1000

local function expect(name, actual, expected)
  if vim.deep_equal(actual, expected) then
    passed = passed + 1
  else
    failed = failed + 1
    io.write(('FAILED %s\n  expected %s\n  got      %s\n'):format(name, vim.inspect(expected), vim.inspect(actual)))
  end
end

local function open(text, extension)
  local path = vim.fn.tempname() .. (extension or '.kk')
  vim.fn.writefile(vim.split(text, '\n'), path)
  vim.cmd('silent edit! ' .. path)
end

local function contents()
  return table.concat(vim.fn.getline(1, '$'), '\n')
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), 'tx', false)
end

-- The capture that wins at the first character of a word on a line.
local function highlight(line, word)
  vim.treesitter.get_parser():parse(true)
  local column = assert(vim.fn.getline(line):find(word, 1, true)) - 1
  local last
  for _, it in ipairs(vim.treesitter.get_captures_at_pos(0, line - 1, column)) do
    if it.lang == 'koka' and it.capture ~= 'spell' then
      last = it.capture
    end
  end
  return last
end

local function captured(kind, name)
  local query, texts = vim.treesitter.query.get('koka', kind), {}
  for id, node, metadata in query:iter_captures(vim.treesitter.get_parser():parse()[1]:root(), 0) do
    if query.captures[id] == name then
      local language = metadata['injection.language']
      table.insert(texts, (language and language .. ': ' or '') .. vim.treesitter.get_node_text(node, 0))
    end
  end
  return texts
end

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

vim.cmd('normal! zx')
expect('fold levels', vim.tbl_map(vim.fn.foldlevel, vim.fn.range(1, 10)), { 1, 1, 0, 1, 1, 2, 2, 2, 1, 1 })
expect('folds start open', vim.fn.foldclosed(4), -1)
expect('parameters', captured('locals', 'local.definition.parameter'), { 'tree', 'f' })
expect('variables', captured('locals', 'local.definition.var'), { 'item', 'f' })
expect('functions', captured('locals', 'local.definition.function'), { 'walk', 'now' })
expect('injections', captured('injections', 'injection.content'), { 'comment: // Doc.', 'javascript: Date.now()' })
expect('text objects', captured('textobjects', 'call.outer'), { 'tree.size.each(f)', 'resume(True)' })

open('fun f()\n  a\nfun g()')
expect('indents query', captured('indents', 'indent.align')[1], 'fun g()')

open('- item\n\n  ```koka\n  fun f(x)\n    val y = x\n    y\n  val z = 1\n  ```', '.md')
vim.treesitter.start()
expect('a fence in Markdown', { highlight(4, 'fun'), highlight(5, 'x'), highlight(7, '1') }, { 'keyword.function', 'variable.parameter', 'number' })
expect('the fence has no error', vim.treesitter.get_parser():children().koka:trees()[1]:root():has_error(), false)

-- Each line is typed at the end of a function, in the middle of one, and above a body of its own.
for line, step in pairs({
  ['fun g(x : int) : io int'] = 2,
  ['match x'] = 2,
  ['val y ='] = 2,
  ['if x then'] = 2,
  ['if x then 1 else'] = 2,
  ['xs.map fn(x)'] = 2,
  ['xs.map(fn(x)'] = 2,
  ['with handler'] = 2,
  ['val y = match x // why'] = 2,
  ['g(1)'] = 0,
  ['val y = fn(x) x'] = 0,
  ['fun g() : int 1'] = 0,
  ['g("then =") // else'] = 0,
}) do
  for _, rest in ipairs({ '', '\n  last\nfun other() 1' }) do
    open('fun f()\n  first' .. rest)
    press('2Go' .. line .. '<CR>x<Esc>')
    expect(('Enter after %q before %q'):format(line, rest), { vim.fn.indent(3), vim.fn.indent(4) }, { 2, 2 + step })
  end
  if step > 0 then
    open(('fun f()\n  %s\n    body\n  last'):format(line))
    press('2GA<CR>x<Esc>')
    expect(('Enter after %q above its body'):format(line), vim.fn.indent(3), 4)
  end
end

for keys, expected in pairs({
  ['type t<CR>A<CR>B'] = 'type t\n  A\n  B',
  ['effect e<CR>fun a() : b<CR>val c : d'] = 'effect e\n  fun a() : b\n  val c : d',
  ['fun f(x)<CR>match x<CR>A -><CR>1<CR><C-d>B -> 2'] = 'fun f(x)\n  match x\n    A ->\n      1\n    B -> 2',
  ['fun f() {<CR>g([<CR>1,<CR>])<CR>}<CR>x'] = 'fun f() {\n  g([\n    1,\n  ])\n}\nx',
}) do
  open('')
  press('i' .. keys .. '<Esc>')
  expect('typing ' .. keys, contents(), expected)
end

local uneven = 'fun f()\n     if a then\n      b\n     else\n            c\nval x = g {   a\n              b }'
open(uneven)
press('gg=G')
expect('re-indenting', contents(), uneven)

io.write(('neovim: %d passed, %d failed\n'):format(passed, failed))
vim.cmd(failed == 0 and 'qall!' or 'cquit 1')
