-- Indents the line that is being typed. Indentation is meaning in Koka, so `=` leaves code as it is.

local Nesting = require('koka.indent.nesting')
local columns = require('koka.indent.columns')
local keys = require('koka.indent.keys')
local lexer = require('koka.indent.lexer')

local M = {}

local KEEP = -1

---@param line integer
---@return koka.Nesting what is open above the line
---@return koka.Unclosed
local function read_above(line)
  local lexemes, unclosed = lexer.read_open_items(vim.api.nvim_buf_get_lines(0, 0, line - 1, true))
  return Nesting.after(lexemes), unclosed
end

---@param line integer
---@return integer? the column of the next code below, unless that is a continuation
local function column_below(line)
  local unclosed = {}
  for row = line + 1, vim.fn.line('$') do
    for _, lexeme in ipairs(lexer.read_line(vim.fn.getline(row), unclosed)) do
      if lexeme.kind ~= 'comment' then
        return lexeme.starts_line and not lexer.starts_continuation(lexeme) and lexeme.column or nil
      end
    end
  end
end

---@param line integer an empty one
---@param nesting koka.Nesting
---@param key koka.Key
---@return integer
local function for_empty_line(line, nesting, key)
  local column, is_awaited = columns.for_new_line(nesting)
  local below = column_below(line)
  local is_in_body = below and below > nesting:block_column()
  if vim.fn.getline(line - 1):find('%S') then
    return (is_in_body or key.key == 'O' and not is_awaited) and below or column
  elseif key.mode:find('^[iR]') then
    -- Enter on an empty line. The user may have left a block there.
    local chosen = lexer.indent_of(key.line)
    local fits = chosen == column or chosen == 0 or nesting:has_block_at(chosen)
    return math.max(fits and chosen or column, below or 0)
  end
  return below or column
end

---@param line integer
---@param key koka.Key
---@return integer
local function for_new_line(line, key)
  local nesting, unclosed = read_above(line)
  local first = lexer.read_line(vim.fn.getline(line), {})[1]
  if unclosed.raw_string then
    -- Enter drops the spaces after the cursor, which here are part of the string.
    return first and lexer.indent_of(key.line:sub(key.column + 1)) or 0
  elseif unclosed.comments or first and first.kind == 'comment' and key.line:find('^%s*//') then
    return KEEP
  elseif not first then
    return for_empty_line(line, nesting, key)
  elseif not key.line:sub(1, key.column):find('%S') then
    return lexer.indent_of(key.line)
  end
  local column, is_awaited = columns.for_new_line(nesting)
  if lexer.starts_continuation(first) then
    return columns.for_continuation(nesting, first, column)
  end
  local below = is_awaited and column_below(line)
  return below and below > nesting:block_column() and below or column
end

---The line that its first lexeme has moved. It moves back if `else` grows into `else-branch`.
---@type {line: integer, from: integer, to: integer}?
local moved

---@param line integer
---@return integer
local function for_typed_character(line)
  local text, indent = vim.fn.getline(line), vim.fn.indent(line)
  local before_cursor = text:sub(1, vim.fn.col('.') - 1)
  local typed = before_cursor:match('^%s*(%S+) ?$')
  local first = typed and lexer.read_line(text, {})[1]
  if not first or #typed > #first.text + 1 then
    return KEEP
  end
  local from = moved and moved.line == line and moved.to == indent and moved.from or indent
  -- These two may yet become a number or a comment.
  local may_grow = before_cursor:find('^%s*[-/]$')
  if may_grow or not lexer.starts_continuation(first) then
    moved = nil
    return from == indent and KEEP or from
  end
  local nesting, unclosed = read_above(line)
  if next(unclosed) then
    return KEEP
  end
  moved = { line = line, from = from, to = columns.for_continuation(nesting, first, from) }
  return moved.to
end

---@param line integer
---@return integer the indentation for the line, or -1 to leave it
function M.for_line(line)
  local key, is_empty = keys.last, not vim.fn.getline(line):find('%S')
  local is_inserting = vim.fn.mode():find('^[iR]')
  if is_inserting and key.key ~= '\r' and key.key ~= '\n' and (not is_empty or key.key == ' ') then
    return for_typed_character(line)
  end
  moved = nil
  local replaces_text = key.mode:find('^n?[oVv]') and key.line:find('%S')
  return (is_inserting or is_empty and not replaces_text) and for_new_line(line, key) or KEEP
end

---@return string 'indentkeys' for a new line, and for every character that can start or end a line's first lexeme
local function trigger_keys()
  local triggers = { 'o', 'O', '<Space>' }
  for code = ('!'):byte(), ('~'):byte() do
    local character = string.char(code)
    if character ~= ',' then
      table.insert(triggers, character:find('[oOe0<>*:!]') and '<' .. character .. '>' or character)
    end
  end
  return table.concat(triggers, ',')
end

---Sets the current buffer up.
function M.attach()
  vim.bo.autoindent = true
  vim.bo.smartindent = false
  vim.bo.indentexpr = "v:lua.require'koka.indent'.for_line(v:lnum)"
  vim.bo.indentkeys = trigger_keys()
  vim.b.undo_indent = 'setlocal autoindent< smartindent< indentexpr< indentkeys<'
  keys.watch()
  vim.api.nvim_create_autocmd('InsertEnter', {
    group = vim.api.nvim_create_augroup('koka.indent', {}),
    callback = function()
      moved = nil
    end,
  })
end

return M
