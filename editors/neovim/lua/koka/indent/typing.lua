-- The column of the line that is being typed. The extension for VS Code runs this file and those that it requires too.
-- So they are plain Lua, from 5.1 to 5.4, and reach the editor only through buffer.lua.

local Nesting = require('koka.indent.nesting')
local buffer = require('koka.indent.buffer')
local columns = require('koka.indent.columns')
local lexer = require('koka.indent.lexer')

local M = {}

---The line stays where it is.
M.KEEP = -1

---@param line integer
---@return koka.Nesting what is open above the line
---@return koka.Unclosed
local function read_above(line)
  local lexemes, unclosed = lexer.read_open_items(buffer.lines_above(line))
  return Nesting.after(lexemes), unclosed
end

---@param line integer
---@return integer? the column of the next code below, unless that is a continuation
local function column_below(line)
  local unclosed = {}
  for row = line + 1, buffer.line_count() do
    for _, lexeme in ipairs(lexer.read_line(buffer.line(row), unclosed)) do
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
  if buffer.line(line - 1):find('%S') then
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
---@return integer the column, or `KEEP`
function M.for_new_line(line, key)
  local nesting, unclosed = read_above(line)
  local first = lexer.read_line(buffer.line(line), {})[1]
  if unclosed.raw_string then
    -- Enter drops the spaces after the cursor, which here are part of the string.
    return first and lexer.indent_of(key.line:sub(key.column + 1)) or 0
  elseif unclosed.comments or first and first.kind == 'comment' and key.line:find('^%s*//') then
    return M.KEEP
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

function M.forget_moved_line()
  moved = nil
end

---@param line integer
---@param before_cursor string
---@return integer the column, or `KEEP`
function M.for_typed_character(line, before_cursor)
  local text = buffer.line(line)
  local indent = lexer.indent_of(text)
  local typed = before_cursor:match('^%s*(%S+) ?$')
  local first = typed and lexer.read_line(text, {})[1]
  if not first or #typed > #first.text + 1 then
    return M.KEEP
  end
  local from = moved and moved.line == line and moved.to == indent and moved.from or indent
  -- These two may yet become a number or a comment.
  local may_grow = before_cursor:find('^%s*[-/]$')
  if may_grow or not lexer.starts_continuation(first) then
    moved = nil
    return from == indent and M.KEEP or from
  end
  local nesting, unclosed = read_above(line)
  if next(unclosed) then
    return M.KEEP
  end
  moved = { line = line, from = from, to = columns.for_continuation(nesting, first, from) }
  return moved.to
end

return M
