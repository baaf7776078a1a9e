-- The column for a line, given what is open above it.

local buffer = require('koka.indent.buffer')
local lexer = require('koka.indent.lexer')

local M = {}

local BRANCHES = require('koka.lexemes').BRANCHES

---@param nesting koka.Nesting
---@return integer one step to the right of the line that the innermost level is on
local function step_in(nesting)
  return math.max(nesting[#nesting].indent, (nesting:block_column())) + buffer.step()
end

---@param nesting koka.Nesting
---@return integer column for a line whose text is not known yet
---@return boolean is_awaited whether the code above is incomplete without such a line
function M.for_new_line(nesting)
  local level, last = nesting[#nesting], nesting.last
  if not last then
    return nesting.comment and nesting.comment.column or 0, false
  elseif last.text == ',' and (not level.holds or level.holds == 'rules') and level.column then
    return level.column, true
  elseif last ~= level.opener and lexer.ends_in_continuation(last) and level.is_continued then
    return level.indent, true
  elseif lexer.ends_in_continuation(last) or nesting:awaited_body() then
    return step_in(nesting), true
  elseif nesting.comment and nesting:has_block_at(nesting.comment.column) then
    return nesting.comment.column, false
  end
  return nesting:block_column(), false
end

---@param item koka.Lexeme[]
---@param keyword string `then`, `elif` or `else`
---@return integer? the column for that branch of the last `if` that can take it
local function branch_column(item, keyword)
  local finished, has_block = 0, false
  for at = #item, 1, -1 do
    local lexeme = item[at]
    has_block = has_block or lexeme.text == '{}'
    if keyword == 'then' then
      if lexeme.text == 'if' or lexeme.text == 'elif' then
        return lexeme.indent + buffer.step()
      elseif BRANCHES[lexeme.text] then
        return nil
      end
    elseif lexeme.text == 'else' then
      finished = finished + 1
    elseif finished > 0 then
      finished = finished - (lexeme.text == 'if' and 1 or 0)
    elseif BRANCHES[lexeme.text] and lexeme.starts_line then
      return lexeme.column
    elseif lexeme.text == 'if' then
      local leads = at == 1 or lexeme.starts_line or item[at - 1].text == 'else'
      return lexeme.indent + ((leads or has_block) and 0 or buffer.step())
    end
  end
end

---@param nesting koka.Nesting
---@param first koka.Lexeme an operator, a dot, a bar or a comma
---@return integer? the column of the last line of the item that starts like it, or one step in
local function operator_column(nesting, first)
  local level = nesting[#nesting]
  ---@param lexeme koka.Lexeme
  local function class(lexeme)
    return lexeme.text:match('^[.|,]$') or lexeme.kind
  end
  for at = #level.item, 1, -1 do
    local lexeme = level.item[at]
    local starts_branch = lexeme.starts_line and BRANCHES[lexeme.text]
    if lexeme.starts_line and class(lexeme) == class(first) then
      return lexeme.column
    elseif lexeme.text == ',' and first.text ~= ',' or starts_branch and first.text ~= '|' then
      break
    end
  end
  if first.text == ',' and not level.holds then
    return level.column or level.opener.starts_line and level.opener.column or step_in(nesting)
  end
  return #level.item > 0 and step_in(nesting) or nil
end

---@param nesting koka.Nesting
---@param first koka.Lexeme
---@return integer? the column for the line, if it can go on with the innermost level's item
local function column_in_level(nesting, first)
  local level = nesting[#nesting]
  if BRANCHES[first.text] then
    return branch_column(level.item, first.text)
  elseif first.text == '|' and level.holds ~= 'rules' or first.text == ',' and level.holds == 'statements' then
    return nil
  end
  return operator_column(nesting, first)
end

---A continuation stays in the blocks that its column puts it in, unless it cannot belong there.
---@param nesting koka.Nesting which this changes
---@param first koka.Lexeme the line's first lexeme
---@param column integer where the line is
---@return integer
function M.for_continuation(nesting, first, column)
  local closed = nesting:depth_closed_by(first.text)
  if closed then
    return nesting[closed].opener.indent
  elseif first.kind == 'punctuation' and first.text ~= ',' then
    return column
  end
  local left_block = nesting:dedent_to(column)
  while true do
    local level, place = nesting[#nesting], column_in_level(nesting, first)
    if place then
      local block_column = nesting:block_column()
      return place >= block_column and place < (left_block or math.huge) and place or block_column
    elseif level.opener or #nesting == 1 then
      return column
    end
    left_block = level.column
    nesting:close(#nesting)
  end
end

return M
