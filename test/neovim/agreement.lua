-- The Lua has its own copies of the layout rule and of the scopes. These tests hold both against the library, on the
-- project's own Koka, and on the files in KOKA_SOURCES too if that names a folder.

local Nesting = require('koka.indent.nesting')
local lexer = require('koka.indent.lexer')
local t = require('support')

-- Each of these has a name that only the finer rules of the scopes resolve.
local SCOPE_CASES = {
  'fun f((a, b), c = a) a',
  'fun f(a) fn((a, b), c = a) c',
  'fun f(\n  (a, b),\n\n\n\n\n\n  c = a,\n  d = c\n) a',
  'fun f(g = fn((a, b)) a, h = g) h',
  'fun f([[[[a]]]]) a',
  'fun f(n, m = n, k = k) k',
  'fun f(x)\n  val x = x\n  x',
  'fun f(x)\n  fun x() x()\n  x()',
  'effect fun ask() : int\nfun f(g) g(ask(), fn(ask) ask())',
}
for _, keywords in ipairs({ '', 'fun', 'ctl', 'final ctl', 'raw ctl', 'control', 'rawctl', 'rcontrol', 'except', 'brk' }) do
  table.insert(SCOPE_CASES, ('fun f(resume, rcontext) handler { %s op() g(resume, rcontext) }'):format(keywords))
end

---Each of Koka's symbols, alone and doubled, at the end and at the start of a line.
local function operator_cases()
  local operators, cases = { '->', '<-', ':=', '/', '<=', '>=', '<|', '|>' }, {}
  for symbol in ('$%&*+~!\\^=.:|<>-'):gmatch('.') do
    vim.list_extend(operators, { symbol, symbol .. symbol })
  end
  for _, operator in ipairs(operators) do
    table.insert(cases, ('fun f()\n  a %s\n    b\n  c\n    %s d\n  %s e'):format(operator, operator, operator))
  end
  return cases
end

---The source of each test in test/corpus that has no syntax error.
local function corpus_cases()
  local cases = {}
  for _, path in ipairs(vim.fn.glob('test/corpus/*.txt', true, true)) do
    local text = path:find('recovery') and '' or table.concat(vim.fn.readfile(path), '\n')
    for _, part in ipairs(vim.split(text, ('='):rep(80), { plain = true })) do
      table.insert(cases, part:match('^\n*(.-)\n*' .. ('%-'):rep(80)))
    end
  end
  return cases
end

local function as_files(texts)
  return vim.tbl_map(function(text)
    local path = vim.fn.tempname() .. '.kk'
    vim.fn.writefile(vim.split(text, '\n'), path)
    return path
  end, texts)
end

local files = as_files(vim.list_extend(corpus_cases(), SCOPE_CASES))
for _, folder in ipairs({ 'examples', 'test/format', 'test/highlight', vim.env.KOKA_SOURCES }) do
  vim.list_extend(files, vim.fn.glob(folder .. '/**/*.kk', true, true))
end

---What a subcommand prints for each file.
local function from_library(subcommand, paths)
  local output = vim.system(vim.list_extend({ 'koka-syntax', subcommand, '--json' }, paths)):wait().stdout
  local results = vim.tbl_map(vim.json.decode, vim.split(output, '\n', { trimempty = true }))
  assert(#results == #paths, subcommand .. ' left out a file')
  return results
end

---For each line that starts with code, whether it starts a `block`, starts an `item`, or `continues` one.
local function line_roles_in_lua(lines)
  local roles, unclosed, nesting = {}, {}, Nesting.after({})
  for row, line in ipairs(lines) do
    for _, lexeme in ipairs(lexer.read_line(line, unclosed)) do
      if lexeme.kind ~= 'comment' then
        local old_items = {}
        for _, level in ipairs(nesting) do
          old_items[level] = level.item
        end
        -- The compiler inserts no semicolon beside a written one, and always one before a written brace.
        local is_compared = nesting.last and nesting.last.text ~= ';' and lexeme.text ~= ';' and lexeme.text ~= '}'
        nesting:pass(lexeme)
        nesting.last = lexeme
        if lexeme.starts_line then
          local block = nesting[select(2, nesting:block_column())]
          local role = not old_items[block] and 'block' or old_items[block] ~= block.item and 'item' or 'continues'
          table.insert(roles, { row = row, role = is_compared and role })
        end
      end
    end
  end
  return roles
end

local ROLE_AFTER = { ['{'] = 'block', [';'] = 'item', ['}'] = 'continues' }

local function layout_differences(paths)
  local differences, compared = {}, 0
  for _, file in ipairs(from_library('layout', paths)) do
    local lines, passed = vim.fn.readfile(file.path), 0
    for _, line in ipairs(line_roles_in_lua(lines)) do
      -- The last token that was inserted at the end of the code above decides.
      local expected = 'continues'
      while file.insertions[passed + 1] and file.insertions[passed + 1].position.line < line.row do
        passed = passed + 1
        local insertion = file.insertions[passed]
        local rest = vim.fn.strcharpart(lines[insertion.position.line], insertion.position.column - 1)
        expected = rest:find('^%s*}') and 'continues' or ROLE_AFTER[insertion.token]
      end
      compared = compared + 1
      if line.role and line.role ~= expected then
        table.insert(differences, ('%s:%d: %s, not %s: %s'):format(file.path, line.row, line.role, expected, lines[line.row]))
      end
    end
  end
  assert(compared > #paths, 'too few lines were compared')
  return differences
end

-- The colours that depend on what a name refers to.
local MEANINGS = {
  ['variable.parameter'] = 'parameter',
  ['function.operation'] = 'operation',
  ['function.method'] = 'operation',
}

local function colour_differences(paths)
  local differences, compared = {}, 0
  for _, file in ipairs(from_library('highlight', paths)) do
    vim.cmd.edit({ vim.fn.fnameescape(file.path), bang = true, mods = { silent = true } })
    local query, colours, is_called = vim.treesitter.query.get('koka', 'highlights'), {}, {}
    for id, node in query:iter_captures(vim.treesitter.get_parser():parse()[1]:root(), 0) do
      -- docs/queries.md says that Neovim does not resolve a qualified name.
      if node:type() == 'identifier' and node:parent():type() ~= 'qualified_identifier' then
        local row, column = node:start()
        local place = (row + 1) .. ':' .. vim.fn.charidx(vim.fn.getline(row + 1), column, true) + 1
        colours[place], is_called[place] = query.captures[id], vim.iter(node:parent():field('function')):any(function(it)
          return it:equal(node)
        end)
      end
    end
    for _, span in ipairs(file.spans) do
      local place = span.range.start.line .. ':' .. span.range.start.column
      local colour, line = colours[place], vim.fn.getline(span.range.start.line)
      -- It also says that an operation has its colour only in a call.
      local is_compared = colour and (span.capture ~= 'function.operation' or is_called[place])
      compared = compared + (is_compared and 1 or 0)
      if is_compared and MEANINGS[colour] ~= MEANINGS[span.capture] then
        table.insert(differences, ('%s:%s: %s is %s, not %s: %s'):format(file.path, place, span.text, colour, span.capture, line))
      end
    end
    vim.cmd('silent bwipeout')
  end
  assert(compared > #paths, 'too few names were compared')
  return differences
end

vim.g.koka_syntax_server = false
-- The Lua measures a tab by the current buffer's settings.
t.open('')
t.expect('the layout rule', layout_differences(files), {})
t.expect('the layout rule at each operator', layout_differences(as_files(operator_cases())), {})
t.expect('the colours of names', colour_differences(files), {})
t.expect('a fifth level of a pattern is beyond the query', #colour_differences(as_files({ 'fun f([[[[[a]]]]]) a' })), 2)
