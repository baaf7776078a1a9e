-- Indents the line that is being typed. Indentation is meaning in Koka, so `=` leaves code as it is.

local M = {}

---@param words string
---@return table<string, boolean>
local function set(words)
  local members = {}
  for word in words:gmatch('%S+') do
    members[word] = true
  end
  return members
end

local OPENERS = set('= := -> <- then else with handler')
local OPEN_BRACKETS, CLOSE_BRACKETS = set('( [ {'), set(') ] }')
local COMMENTS = set('line_comment block_comment directive')
local BODIES = set([[
  block effect_body extern_body extern_import_body extern_option_list field_list handler_body
  match_body module_body type_body
]])
-- Complete without this field, but hardly ever meant to be.
local EXPECTED_FIELD = {
  effect_declaration = 'body',
  handle_expression = 'body',
  handler_expression = 'body',
  struct_declaration = 'fields',
  type_declaration = 'body',
}

---@param node TSNode
---@return integer the indentation of the line on which the node starts
local function indent_of(node)
  return vim.fn.indent(node:start() + 1)
end

---@param root TSNode
---@param row integer
---@return TSNode[] the lexemes that end on the row
local function lexemes_on(root, row)
  local lexemes, column = {}, 0
  local line = vim.fn.getline(row + 1)
  while true do
    local first = line:find('%S', column + 1)
    local node = first and root:descendant_for_range(row, first - 1, row, first)
    if not node then
      return lexemes
    end
    local last_row, last_column = node:end_()
    if last_row > row and node:child_count() == 0 then
      return lexemes
    end
    if not COMMENTS[node:type()] then
      table.insert(lexemes, node)
    end
    column = node:child_count() == 0 and math.max(last_column, first) or first
  end
end

---@param lexemes TSNode[]
---@return boolean leaves_open whether a bracket is left open
---@return TSNode? closer the last bracket that closes one from an earlier line
local function match_brackets(lexemes)
  local open, closer = 0, nil
  for _, lexeme in ipairs(lexemes) do
    if OPEN_BRACKETS[lexeme:type()] then
      open = open + 1
    elseif CLOSE_BRACKETS[lexeme:type()] and open > 0 then
      open = open - 1
    elseif CLOSE_BRACKETS[lexeme:type()] then
      closer = lexeme
    end
  end
  return open > 0, closer
end

---@param node TSNode
---@return TSNode?
local function next_code_sibling(node)
  local sibling = node:next_sibling()
  while sibling and COMMENTS[sibling:type()] do
    sibling = sibling:next_sibling()
  end
  return sibling
end

---@param last TSNode the last lexeme of a line
---@return TSNode? the construct whose body comes next
local function owner_of_next_body(last)
  local node, parent = last, last:parent()
  while parent and not BODIES[parent:type()] do
    local sibling = next_code_sibling(node)
    -- A MISSING node is empty, and `next_sibling` passes over those.
    local final = parent:child(parent:child_count() - 1)
    if sibling and not sibling:missing() then
      local is_body = BODIES[sibling:type()] or sibling:equal(parent:field('body')[1] or parent)
      return is_body and parent:parent() and parent or nil
    end
    local field = EXPECTED_FIELD[parent:type()]
    if (final and final:missing()) or (field and #parent:field(field) == 0) then
      return parent
    end
    node, parent = parent, parent:parent()
  end
end

---@param closer TSNode
---@return integer the indentation of the line on which the closer's construct starts
local function indent_of_opener(closer)
  local brackets = closer:parent() or closer
  if brackets:type() == 'ERROR' then
    return indent_of(closer)
  end
  return indent_of(BODIES[brackets:type()] and brackets:type() ~= 'block' and brackets:parent() or brackets)
end

---@param root TSNode
---@param previous integer the last line above that is not blank
---@return integer
local function indent_after(root, previous)
  local lexemes = lexemes_on(root, previous - 1)
  local last, current = lexemes[#lexemes], vim.fn.indent(previous)
  if not last then
    return current
  end
  local leaves_open, closer = match_brackets(lexemes)
  local base = closer and indent_of_opener(closer) or current
  if leaves_open or OPENERS[last:type()] or owner_of_next_body(last) then
    return base + vim.fn.shiftwidth()
  end
  return last:type() == ',' and current or base
end

---@param line integer
---@return integer the indentation for the line, or -1 to leave it
function M.for_line(line)
  local text = vim.fn.getline(line)
  local previous = vim.fn.prevnonblank(line - 1)
  local is_typing = vim.fn.mode():find('^[iR]')
  if previous == 0 or (text:find('%S') and not is_typing) then
    return -1
  end

  local root = vim.treesitter.get_parser(0, 'koka'):parse()[1]:root()
  local first = lexemes_on(root, line - 1)[1]
  if first and CLOSE_BRACKETS[first:type()] then
    return indent_of_opener(first)
  end
  -- After a blank line the user may have left the block.
  local indent = indent_after(root, previous)
  return (previous == line - 1 or indent > vim.fn.indent(previous)) and indent or -1
end

return M
