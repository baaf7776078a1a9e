-- Tells whether an item is a head whose body is still to come, such as `match x` or `fun f() : int`.

local known = require('koka.lexemes')
local set = require('koka.set')

local M = {}

---What the items of a block are.
---@alias koka.Items 'statements'|'rules'|'clauses'|'operations'|'imports'|'members'

local OPENERS = set('= := -> <- then else in return finally initially')
-- No head reaches over one of these.
local ENDS_HEAD = set('{} then else = :=')
local HANDLER_OPTIONS, OPERATION_KEYWORDS = known.HANDLER_OPTIONS, known.OPERATION_KEYWORDS
local EFFECT, ENDS_PATTERN = set('effect'), set('-> {}')
local NO_TYPE = set('if match fn handler handle with val var return mask')

---@param item koka.Lexeme[]
---@param at integer
---@return string?
local function text_at(item, at)
  return item[at] and item[at].text
end

---@param item koka.Lexeme[]
---@param at integer
---@return integer the place after `<…>`, if that starts here
local function skip_angles(item, at)
  local depth = 0
  while item[at] and (depth > 0 or item[at].text == '<') do
    depth = depth + (item[at].text == '<' and 1 or item[at].text == '>' and -1 or 0)
    at = at + 1
  end
  return at
end

---@param item koka.Lexeme[]
---@param at integer
---@return integer the place after a handler's or mask's options
local function skip_options(item, at)
  while HANDLER_OPTIONS[text_at(item, at)] or text_at(item, at) == '<' do
    at = math.max(at + 1, skip_angles(item, at))
  end
  return at
end

---@param item koka.Lexeme[]
---@param at integer
---@return boolean whether the rest is one expression: `(a) b` is a condition and its branch
local function is_one_expression(item, at)
  for index = at + 1, #item do
    local is_operand = item[index].kind == 'word' or item[index].kind == 'literal'
    if is_operand and item[index - 1].kind ~= 'operator' and not item[index].text:find('^%-') then
      return false
    end
  end
  return true
end

---@param item koka.Lexeme[]
---@param at integer
---@return boolean whether the rest is an effect and a type, and no more
local function is_result(item, at)
  local types = 0
  while item[at] do
    local text = item[at].text
    if text == '->' or text == '::' or text == 'with' then
      types = 0
    elseif text == '/' or text == 'forall' or text == 'some' then
      types = types - 1
    elseif NO_TYPE[text] or not text:find('^[%l_@(<[]') or text == '[]' and types > 0 then
      return false
    end
    local is_type = item[at].kind ~= 'operator' and text ~= 'with' or text == '<'
    types = types + (is_type and 1 or 0)
    if types > 2 then
      return false
    end
    local takes_arguments = item[at].kind == 'word' or text == '<'
    at = takes_arguments and skip_angles(item, text == '<' and at or at + 1) or at + 1
  end
  return true
end

---@param item koka.Lexeme[]
---@param at integer after `fun`, `fn` or the like
---@return boolean whether the rest is a name, parameters and a result, and no more
local function is_signature(item, at)
  if text_at(item, at) == 'some' then
    at = at + 2
  end
  while text_at(item, at + 1) == '/' do
    at = at + 2
  end
  if item[at] and (item[at].kind == 'word' or item[at].text == '[]') then
    at = at + 1
  end
  at = skip_angles(item, at)
  at = text_at(item, at) == '()' and at + 1 or at
  return not item[at] or item[at].text == 'with' or item[at].text == ':' and is_result(item, at + 1)
end

---@param item koka.Lexeme[]
---@param words table<string, boolean>
---@return boolean
local function has_any(item, words)
  for at, lexeme in ipairs(item) do
    if words[lexeme.text] and text_at(item, at + 1) ~= '/' then
      return true
    end
  end
  return false
end

---@param item koka.Lexeme[]
---@param at integer the place of a lexeme that may start a head
---@return koka.Items?
local function body_of_head(item, at)
  local keyword, before = item[at].text, text_at(item, at - 1)
  if before == '/' or text_at(item, at + 1) == '/' then
    return nil
  elseif keyword == 'fn' or OPERATION_KEYWORDS[keyword] and keyword ~= 'val' and before ~= '.' then
    return is_signature(item, at + 1) and not has_any(item, EFFECT) and 'statements' or nil
  elseif keyword == 'return' and (before == 'with' or before == 'handler') then
    return is_signature(item, at + 1) and 'statements' or nil
  elseif keyword == 'if' or keyword == 'elif' then
    return is_one_expression(item, at + 1) and 'statements' or nil
  elseif keyword == 'match' then
    return 'rules'
  elseif keyword == 'handle' then
    return is_one_expression(item, skip_options(item, at + 1)) and 'clauses' or nil
  elseif keyword == 'handler' or keyword == 'with' or keyword == 'named' or keyword == 'override' then
    return not item[skip_options(item, at + 1)] and 'clauses' or nil
  elseif keyword == 'mask' then
    return before ~= 'with' and not item[skip_options(item, at + 1)] and 'statements' or nil
  elseif keyword == 'effect' then
    return not has_any(item, OPERATION_KEYWORDS) and 'operations' or nil
  elseif keyword == 'type' or keyword == 'struct' and item[#item].text ~= '()' then
    return 'members'
  elseif keyword == 'extern' then
    return text_at(item, at + 1) == 'import' and 'imports' or 'members'
  end
end

---@param item koka.Lexeme[]
---@return boolean whether it ends in `mask<e>`, which takes a block even inside a condition
function M.ends_in_mask(item)
  for at = #item, 1, -1 do
    if item[at].text == 'mask' then
      return not item[skip_options(item, at + 1)]
    elseif item[at].kind == 'group' then
      return false
    end
  end
  return false
end

---Two functions of Koka's library are written like keywords, and their last argument is a block.
---@param item koka.Lexeme[]
---@return boolean whether it ends in `try` or `while { … }`, and that starts a statement or a value
local function lacks_trailing_block(item)
  local at = item[#item].text == '{}' and #item - 1 or #item
  return text_at(item, at) == (at == #item and 'try' or 'while') and (at == 1 or OPENERS[item[at - 1].text] == true)
end

---@param item koka.Lexeme[] with each pair of brackets, or block, as one lexeme
---@param siblings koka.Items what the item is one of
---@return koka.Items? what the awaited body holds, or nothing if the item is whole
function M.awaited_body(item, siblings)
  if #item == 0 or siblings == 'operations' then
    return nil
  elseif OPENERS[item[#item].text] or siblings == 'rules' and not has_any(item, ENDS_PATTERN) then
    return 'statements'
  elseif lacks_trailing_block(item) then
    return 'statements'
  elseif siblings == 'imports' then
    local is_platform = #item == 1 or #item == 2 and item[2].text == '[]'
    return is_platform and 'members' or nil
  end
  for at = #item, 1, -1 do
    if ENDS_HEAD[item[at].text] then
      return nil
    end
    local body = body_of_head(item, at)
    if body then
      return body
    end
  end
  return siblings == 'clauses' and is_signature(item, 1) and 'statements' or nil
end

return M
