-- Indentation.

local t = require('support')
local expect, open, press, contents = t.expect, t.open, t.press, t.contents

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
  ['while { x }'] = 2,
  ['val y = try'] = 2,
  ['while { x } { g() }'] = 0,
  ['action.try'] = 0,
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

-- Each text is typed from an empty buffer without its indentation. `«` is a press of Ctrl-D.
for _, text in ipairs({
  'val xs = [\n  1,\n  2,\n  3\n]\nval y = 1',
  'fun f()\n  g(\n    [\n      1,\n      2,\n    ],\n    h(3,\n      4),\n    5)\n  next',
  'fun f(a : int,\n  b : int) : io int\n  a',
  'fun f()\n  if x\n    then a()\n    else b()\n  next',
  'fun f()\n  if x then\n    a\n  elif y then\n    b\n  else\n    c\n  «next',
  'fun f()\n  if x\n    then\n      a\n    else\n      b\n  ««next',
  'fun f()\n  if x then\n    if y then a\n    else b\n  else c\n  next',
  'fun f()\n  if x then\n    if y then a\n  «else c\n  next',
  'fun f()\n  val y = if x then a\n    else b\n  next',
  'fun f()\n  if x then\n    a\n    else-branch()\n    thenable',
  'fun f()\n  xs\n    .map(g)\n    .filter fn(x)\n      x\n  ««next',
  'fun f()\n  xs.map fn(x)\n    x\n  «.sum\n  next',
  'fun f()\n  a\n    ++ b\n    - c\n  -1\n  !d\n  // e',
  'fun f()\n  a &&\n    b &&\n    c\n  next',
  'fun f()\n  match x\n    A\n      | a -> 1\n      | b ->\n        2\n      | c -> 3\n    B, C -> 4',
  'fun f()\n  g(fn(x)\n    a\n  , fn(y)\n    b\n  )\n  next',
  'fun f() {\n  if x then {\n    a\n  } else {\n    b\n  }\n  next\n}',
  'fun f()\n  g { a\n      b }\n  next',
  'fun f()\n  val s = r#"a\nelse "b"\n)"#\n  next',
  "fun f()\n  g('(', \"[\", r\"{\") /* ( */\n  next",
  'fun f()\n  a\n\n  b\n\n«fun g()\n  c',
  'val h = override handler<e>\n  return(x)\n    x\n  «op(y)\n    y',
  'fun f()\n  with mask<e>\n  match mask<div> { a }\n    B -> 1',
  'import a\nimport b\nextern import\n  c[os=windows]\n    library = "m"',
}) do
  open('')
  press('i' .. text:gsub('\n *', '<CR>'):gsub('«', '<C-d>'):gsub('<(%l%l?%l?)>', '<lt>%1>') .. '<Esc>')
  expect('typing a text', contents(), (text:gsub('«', '')))
end

local NESTED = 'fun f()\n  if a then\n    b\n  c\n\n  d\nfun g()\n    e'
for _, case in ipairs({
  { NESTED, '4Gcc', 2 },
  { NESTED, '4GS', 2 },
  { NESTED, '4G"_cc', 2 },
  { NESTED, '4GVc', 2 },
  { NESTED, '4GO', 2 },
  { NESTED, '3Go', 4 },
  { NESTED, '3GO', 4 },
  { NESTED, '5Go', 2 },
  { NESTED, '5GO', 2 },
  { NESTED, '5Gcc', 2 },
  { NESTED, '5Gi<CR>', 2 },
  { NESTED, '4G0i<CR>', 2 },
  { NESTED, '4GI<CR>', 2 },
  { NESTED, '7Gcc', 0 },
  { NESTED, '7GO', 0 },
  { NESTED, '7Go', 4 },
  { 'fun f()\n  a\n\nfun g() 1', '3Go', 0 },
  { 'fun f()\n  a\n', 'Go', 2 },
  { 'fun f()\n  if a then\n    b\n  else c', 'GO', 4 },
  { 'fun f()\n  try\n     a', '2Go', 5 },
  { 'fun f()\n  foo(1,\n      2)', 'Go', 2 },
  { 'fun f()\n  foo(1,\n      2,', 'Go', 6 },
  { 'fun f()\n  if a\n     then b\n     else c', 'Go', 2 },
  { 'fun f(a,\n      b)', 'Go', 2 },
  { 'fun f()\n  if a then\n    b\n  /* c\n   */', 'Go', 2 },
  { 'fun f()\n  g(a, b)', 'Gfbi<CR>', 4 },
  { 'fun f()\n  g(r"ab")', 'Gfbi<CR>', 0 },
  { 'fun f()\n  g(r"a   b")', 'Gfaa<CR>', 3 },
  { 'fun f()\n  g(r"a\n    b\n")', '3Go', 0 },
  { 'fun f()\n  a', 'Go.<BS>', 2 },
  { 'f("é") { a', 'o', 10 },
}) do
  open(case[1])
  press(case[2] .. 'x<Esc>')
  expect(('the column after %s in %q'):format(case[2], case[1]), vim.fn.indent('.'), case[3])
end

-- Enter continues a comment, and Ctrl-U takes that back.
local keys, above = {}, ''
local example = vim.fn.readfile('examples/generators.kk')
for _, line in ipairs(example) do
  local steps = line == '' and 0 or (#above:match('^ *') - #line:match('^ *')) / 2
  table.insert(keys, (above:find('^ *//') and '\21' or '') .. ('\4'):rep(steps) .. vim.trim(line))
  above = line == '' and above or line
end
open('')
vim.api.nvim_feedkeys('i' .. table.concat(keys, '\r') .. '\27', 'tx', false)
expect('typing an example', vim.fn.getline(1, '$'), example)
