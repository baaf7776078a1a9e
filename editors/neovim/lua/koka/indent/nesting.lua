-- Follows the layout rule through the lexemes above the cursor, to find what is open there.

local heads = require('koka.indent.heads')
local lexer = require('koka.indent.lexer')

---An open block or bracket.
---@class koka.Level
---@field opener? koka.Lexeme the bracket or brace, if one is written
---@field holds? koka.Items only for a block
---@field column? integer of a block's items, or of the last element that started a line
---@field indent integer of the last line that started directly in it, or else of the line that opened it
---@field item koka.Lexeme[] the last item so far, with each closed level as one lexeme
---@field is_continued? boolean whether that item has more than one line

---The levels, outermost first.
---@class koka.Nesting
---@field [integer] koka.Level
---@field last? koka.Lexeme
---@field comment? koka.Lexeme the last one that starts a line, if no code follows it
local Nesting = {}
Nesting.__index = Nesting

local OPENER_OF = { [')'] = '(', [']'] = '[', ['}'] = '{' }
local GROUP_OF = { ['('] = '()', ['['] = '[]', ['{'] = '{}' }

---@param lexemes koka.Lexeme[] from the start of a top-level item
---@return koka.Nesting
function Nesting.after(lexemes)
  local self = setmetatable({ { holds = 'statements', indent = 0, item = {} } }, Nesting)
  for _, lexeme in ipairs(lexemes) do
    if lexeme.kind == 'comment' then
      self.comment = lexeme.starts_line and lexeme or self.comment
    else
      self:pass(lexeme)
      self.last, self.comment = lexeme, nil
    end
  end
  return self
end

---@return integer column of the innermost block that has an item
---@return integer depth
function Nesting:block_column()
  for depth = #self, 1, -1 do
    if self[depth].holds and self[depth].column then
      return self[depth].column, depth
    end
  end
  return 0, 1
end

---@param column integer
---@return boolean
function Nesting:has_block_at(column)
  for _, level in ipairs(self) do
    if level.holds and level.column == column then
      return true
    end
  end
  return false
end

---@return koka.Items?
function Nesting:awaited_body()
  return heads.awaited_body(self[#self].item, self[#self].holds or 'statements')
end

---@param closer string
---@return integer? the depth of the level that it closes
function Nesting:depth_closed_by(closer)
  for depth = OPENER_OF[closer] and #self or 1, 2, -1 do
    local opener = self[depth].opener and self[depth].opener.text
    if opener == OPENER_OF[closer] then
      return depth
    elseif opener == '{' then
      return nil
    end
  end
end

---Closes the level at a depth, and all inside it.
---@param depth integer
function Nesting:close(depth)
  local opener = self[depth].opener
  for inner = #self, depth, -1 do
    self[inner] = nil
  end
  local item = self[#self].item
  local text = heads.ends_in_mask(item) and '()' or GROUP_OF[opener and opener.text or '{']
  table.insert(item, { kind = 'group', text = text, column = 0, starts_line = false })
end

---Closes the blocks that a line at a column leaves.
---@param column integer
---@return integer? the column of the outermost one
function Nesting:dedent_to(column)
  local closed
  while true do
    local block_column, depth = self:block_column()
    if column >= block_column or depth == 1 then
      return closed
    end
    self:close(depth)
    closed = block_column
  end
end

---@private
---@param first koka.Lexeme
function Nesting:start_line(first)
  if self:depth_closed_by(first.text) then
    return
  end
  local has_dedented = self:dedent_to(first.column)
  local level, column, depth = self[#self], self:block_column()
  if lexer.starts_continuation(first) or not has_dedented and lexer.ends_in_continuation(self.last) then
    local starts_element = not level.holds and (#level.item == 0 or self.last.text == ',')
    level.column = starts_element and first.column or level.column
    level.is_continued = not starts_element
    -- The body of a function goes under its head, wherever the result type is.
    level.indent = first.text == ':' and level.indent or first.column
  elseif first.column > column then
    local holds = self:awaited_body() or 'statements'
    table.insert(self, { holds = holds, column = first.column, indent = first.column, item = {} })
  else
    if depth < #self then
      self:close(depth + 1)
    end
    local block = self[depth]
    block.column, block.indent, block.item, block.is_continued = first.column, first.column, {}, false
  end
end

---@private
---@param lexeme koka.Lexeme
function Nesting:pass(lexeme)
  if self[#self].holds and not self[#self].column then
    self[#self].column, self[#self].indent = lexeme.column, lexeme.column
  elseif lexeme.starts_line then
    self:start_line(lexeme)
  end
  local level, closed = self[#self], self:depth_closed_by(lexeme.text)
  lexeme.indent = level.indent
  if closed then
    self:close(closed)
  elseif GROUP_OF[lexeme.text] then
    local holds = lexeme.text == '{' and (self:awaited_body() or 'statements') or nil
    table.insert(self, { opener = lexeme, holds = holds, indent = level.indent, item = {} })
  elseif lexeme.text == ';' then
    level.item = {}
  else
    table.insert(level.item, lexeme)
  end
end

return Nesting
