-- Splits lines into lexemes. Code that is being typed is rarely whole, so its tree says little.

local buffer = require('koka.indent.buffer')
local known = require('koka.lexemes')

local M = {}

---@alias koka.LexemeKind 'word'|'literal'|'operator'|'punctuation'|'comment'|'group'

---@class koka.Lexeme
---@field kind koka.LexemeKind
---@field text string for a string or comment, only what opens it
---@field column integer
---@field starts_line boolean
---@field indent? integer where a body that it opens is measured from: see nesting.lua

---What is open at the end of a line.
---@class koka.Unclosed
---@field raw_string? string the text that closes it
---@field comments? integer how many are nested

local SYMBOL = '[$%%&*+~!\\^#=.:|<>-]'

-- The first pattern that matches decides.
local PATTERNS = {
  { first = 'r', '^r#*"', 'literal' },
  { first = '[%a_@?]', "^.[%w_@-]*'*", 'word' },
  { first = '[%d-]', '^%-?%d[%w_]*%.%d[%w_]*', 'literal' },
  { first = '[%d-]', '^%-?%d[%w_]*', 'literal' },
  { first = '%(', '^.' .. SYMBOL .. '+%)', 'word' },
  { first = '%(', '^./%)', 'word' },
  { first = '[][(){},;]', '^.', 'punctuation' },
  { first = '/', '^.[/*]', 'comment' },
  { first = '/', '^.', 'operator' },
  { first = "'", "^.\\.[^']*'", 'literal' },
  { first = "'", "^.[^'][\128-\191]*'", 'literal' },
  { first = SYMBOL, '^' .. SYMBOL .. '+', 'operator' },
  { first = '.', '^.', 'literal' },
}

local PATTERNS_BY_BYTE = {}
for byte = 0, 255 do
  PATTERNS_BY_BYTE[byte] = {}
  for _, pattern in ipairs(PATTERNS) do
    if string.char(byte):find(pattern.first) then
      table.insert(PATTERNS_BY_BYTE[byte], pattern)
    end
  end
end

---@param lexeme koka.Lexeme
---@return boolean whether a line that starts with it goes on from the line above
function M.starts_continuation(lexeme)
  return known.STARTS_CONTINUATION[lexeme.text] or lexeme.kind == 'operator' and not known.STARTS_STATEMENT[lexeme.text]
end

---@param lexeme koka.Lexeme
---@return boolean whether a line that ends with it goes on below
function M.ends_in_continuation(lexeme)
  return known.ENDS_IN_CONTINUATION[lexeme.text] or lexeme.kind == 'operator' and not known.ENDS_STATEMENT[lexeme.text]
end

---@param line string
---@param at integer
---@param unclosed koka.Unclosed
---@return integer the position after the raw string or comment, or after the line
local function skip_unclosed(line, at, unclosed)
  if unclosed.raw_string then
    local _, last = line:find(unclosed.raw_string, at, true)
    unclosed.raw_string = not last and unclosed.raw_string or nil
    return (last or #line) + 1
  end
  while unclosed.comments and at <= #line do
    local pair = line:sub(at, at + 1)
    local change = pair == '/*' and 1 or pair == '*/' and -1 or 0
    unclosed.comments = unclosed.comments + change > 0 and unclosed.comments + change or nil
    at = at + 1 + math.abs(change)
  end
  return at
end

---@param line string
---@param at integer just after the opening quote
---@return integer the position after the string
local function skip_string(line, at)
  while true do
    local found = line:find('["\\]', at)
    if not found or line:sub(found, found) == '"' then
      return (found or #line) + 1
    end
    at = found + 2
  end
end

---@param line string
---@param at integer
---@return string text
---@return koka.LexemeKind
local function match(line, at)
  for _, pattern in ipairs(PATTERNS_BY_BYTE[line:byte(at)]) do
    local text = line:match(pattern[1], at)
    if text then
      -- The compiler takes these one at a time, as in `list<list<a>>`.
      local splits = pattern[2] == 'operator' and text ~= '||' and text:find('^[<>|]+$')
      return splits and text:sub(1, 1) or text, pattern[2]
    end
  end
  error('the last pattern matches anything')
end

---@param line string
---@param unclosed koka.Unclosed what was open before the line; it is brought up to date
---@return koka.Lexeme[]
function M.read_line(line, unclosed)
  local lexemes = {}
  local at = skip_unclosed(line, 1, unclosed)
  if at == 1 and line:find('^#') then
    return lexemes
  end
  local margin, start = line:find('%S'), line:find('%S', at)
  local indent = M.indent_of(line)
  while start do
    local text, kind = match(line, start)
    -- The compiler counts columns in bytes.
    local column = indent + start - margin
    lexemes[#lexemes + 1] = { kind = kind, text = text, column = column, starts_line = start == margin }
    at = start + #text
    if text == '//' then
      break
    elseif text == '"' then
      at = skip_string(line, at)
    elseif text == '/*' then
      unclosed.comments = 1
    elseif kind == 'literal' and text:find('^r') then
      unclosed.raw_string = '"' .. text:match('#*', 2)
    end
    start = line:find('%S', skip_unclosed(line, at, unclosed))
  end
  return lexemes
end

---@param line string
---@return integer
function M.indent_of(line)
  local white = line:match('^%s*')
  return white:find('\t') and buffer.width_of(white) or #white
end

---@param line string
---@param unclosed koka.Unclosed which is brought up to date
---@return boolean? whether its code goes on below, or nothing if it has no code
local function goes_on(line, unclosed)
  -- Most lines need no lexing.
  local slash = line:find('/', 1, true)
  local ends_in_comment = slash and line:find('^//', slash) and not line:find('"', slash, true)
  local code = ends_in_comment and line:sub(1, slash - 1):gsub(' $', '') or line
  local may_open_text = code:find('/', 1, true) or code:find('#', 1, true) or code:find('r"', 1, true)
  if not next(unclosed) and not may_open_text and code:find('^[%w)]', -1) then
    return false
  end
  local last
  for _, lexeme in ipairs(M.read_line(line, unclosed)) do
    last = lexeme.kind ~= 'comment' and lexeme or last
  end
  return last and (M.ends_in_continuation(last) or false)
end

---Leaves out each item that another follows in its block, since lexing a long function takes a while.
---@param lines string[]
---@return string[]
local function without_finished_items(lines)
  local kept, items, unclosed, is_continued = {}, {}, {}, false
  for _, line in ipairs(lines) do
    local indent, is_text = M.indent_of(line), next(unclosed)
    local word = not is_text and not is_continued and line:match('^%s*([%a][%w_-]*)')
    local line_goes_on = goes_on(line, unclosed)
    if line_goes_on ~= nil then
      is_continued = line_goes_on
      while not is_text and #items > 0 and items[#items].indent > indent do
        table.remove(items)
      end
    end
    if word and not known.STARTS_CONTINUATION[word] then
      if #items == 0 or items[#items].indent < indent then
        table.insert(items, { indent = indent, first = #kept + 1 })
      end
      for index = #kept, items[#items].first, -1 do
        kept[index] = nil
      end
    end
    table.insert(kept, line)
  end
  return kept
end

---@param lines string[] from the start of the file
---@return koka.Lexeme[] those of the items that are still open at the end
---@return koka.Unclosed
function M.read_open_items(lines)
  local lexemes, unclosed = {}, {}
  for _, line in ipairs(without_finished_items(lines)) do
    for _, lexeme in ipairs(M.read_line(line, unclosed)) do
      lexemes[#lexemes + 1] = lexeme
    end
  end
  return lexemes, unclosed
end

return M
