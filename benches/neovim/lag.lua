-- Types a statement into a second Neovim, key by key, and times each until it is drawn.

local ROUNDS = 5

---@class Language
---@field extension string
---@field head string
---@field statements string[] in which `#` is a number
---@field tail string[]
---@field typed string

---@type table<string, Language>
local LANGUAGES = {
  koka = {
    extension = 'kk',
    head = 'fun work#(items : list<int>, limit : int) : io int',
    statements = {
      '  val a# = combine(items, limit + #, "text")',
      '  if a# > limit then',
      '    report(a#, items) // too large',
      '  else',
      '    report(limit, items)',
      '  update(a# * 2, limit)',
    },
    tail = { '  limit', '', '' },
    typed = 'val total = combine(items, limit + 1)',
  },
  c = {
    extension = 'c',
    head = 'int work#(struct list *items, int limit) {',
    statements = {
      '  int a# = combine(items, limit + #, "text");',
      '  if (a# > limit)',
      '    report(a#, items); // too large',
      '  else',
      '    report(limit, items);',
      '  update(a# * 2, limit);',
    },
    tail = { '  return limit;', '}', '' },
    typed = 'int total = combine(items, limit + 1)',
  },
}

local SHAPES = {
  { name = 'One function of 2,000 lines', functions = 1, groups = 333 },
  { name = '5,000 lines of small functions', functions = 500, groups = 1 },
}

---@param language Language
---@param shape {functions: integer, groups: integer}
---@return string path
local function write_file(language, shape)
  local lines = {}
  for number = 1, shape.functions do
    table.insert(lines, (language.head:gsub('#', number)))
    for group = 1, shape.groups do
      for _, statement in ipairs(language.statements) do
        table.insert(lines, (statement:gsub('#', group)))
      end
    end
    vim.list_extend(lines, language.tail)
  end
  local path = vim.fn.tempname() .. '.' .. language.extension
  vim.fn.writefile(lines, path)
  return path
end

-- Runs in the editor. C gets the highlighter and the folds that Koka has from its ftplugin.
local PREPARE = [[
  if vim.bo.filetype == 'c' then
    vim.treesitter.start()
    vim.cmd('setlocal foldexpr=v:lua.vim.treesitter.foldexpr() foldmethod=expr foldlevel=99')
  end
  assert(vim.b.ts_highlight and vim.v.errmsg == '', 'the highlighter did not start: ' .. vim.v.errmsg)
  vim.fn.cursor(vim.fn.line('$') / 2, 1)
  vim.fn.search('update(')
  vim.cmd('normal! zxzz')
  vim.treesitter.get_parser():parse(true)
  vim.wait(500)
  vim.cmd('redraw!')
]]

-- Runs in the editor, which takes a request only once it has handled the key. Left to itself, it would
-- draw the old colours while a long parse goes on in the background.
local DRAW = [[
  vim.treesitter.get_parser():parse({ vim.fn.line('w0') - 1, vim.fn.line('w$') })
  vim.cmd('redraw')
  return vim.api.nvim_get_current_line()
]]

---@param path string
---@return integer the channel of a Neovim that has a new line open in the middle of the file
local function start_editor(path)
  local command = { vim.v.progpath, '--embed', '--headless', '-n', '--cmd', 'set lines=50 columns=120', path }
  local editor = vim.fn.jobstart(command, { rpc = true })
  vim.rpcrequest(editor, 'nvim_exec_lua', PREPARE, {})
  vim.rpcrequest(editor, 'nvim_input', 'o')
  vim.rpcrequest(editor, 'nvim_exec_lua', DRAW, {})
  return editor
end

---@param editor integer
---@param typed string of which the last character is new
---@return number milliseconds of the editor's processor time, which a busy machine distorts least
local function time_key(editor, typed)
  local start = vim.rpcrequest(editor, 'nvim_exec_lua', 'return os.clock()', {})
  vim.rpcrequest(editor, 'nvim_input', typed:sub(-1))
  local line = vim.rpcrequest(editor, 'nvim_exec_lua', DRAW, {})
  -- This waits for the work that the key has put off, such as the folds.
  local elapsed = (vim.rpcrequest(editor, 'nvim_exec_lua', 'return os.clock()', {}) - start) * 1000
  assert(line == '  ' .. typed, 'the editor did not take the key: ' .. line)
  return elapsed
end

---The editors take turns key by key, so that other work on the machine slows them alike.
---@param shape {functions: integer, groups: integer}
---@param times table<string, number[]> by language, which this adds to
local function time_round(shape, times)
  local editors = vim.tbl_map(function(language)
    return start_editor(write_file(language, shape))
  end, LANGUAGES)
  for length = 1, #LANGUAGES.koka.typed do
    for name, editor in pairs(editors) do
      table.insert(times[name], time_key(editor, LANGUAGES[name].typed:sub(1, length)))
    end
  end
  vim.tbl_map(vim.fn.jobstop, editors)
end

---@param times number[]
---@param share number
---@return number
local function quantile(times, share)
  table.sort(times)
  return times[math.ceil(#times * share)]
end

io.write(('%-32s %22s %22s %9s\n'):format('ms: median, 95th percentile', 'Koka', 'C', 'Koka / C'))
for _, shape in ipairs(SHAPES) do
  local times = { koka = {}, c = {} }
  for _ = 1, ROUNDS do
    time_round(shape, times)
  end
  local koka, c = quantile(times.koka, 0.5), quantile(times.c, 0.5)
  local slow_koka, slow_c = quantile(times.koka, 0.95), quantile(times.c, 0.95)
  io.write(('%-32s %15.2f %6.2f %15.2f %6.2f %9.2f\n'):format(shape.name, koka, slow_koka, c, slow_c, koka / c))
end
