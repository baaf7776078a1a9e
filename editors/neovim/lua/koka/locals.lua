-- Resolves names with the locals query. It reads a top-level item only as far as it is asked about,
-- and after an edit only from the line of the edit, so a key costs little in a long function.

local known = require('koka.lexemes')

local M = {}

local text_of = vim.treesitter.get_node_text

---@alias koka.Role 'parameter'|'var'|'free'

---@type table<string, koka.Role>
local ROLES = {
  ['local.definition.parameter'] = 'parameter',
  ['local.definition.var'] = 'var',
  ['local.definition.function'] = 'var',
}
-- One run of the query reads this many lines: few for one changed line, and not too few for a screen.
local LINES_AHEAD = 4

---@class koka.Definition
---@field row integer
---@field byte integer
---@field names table<string, koka.Definition> those of its scope
---@field name string with a `/` before it, if it is the last part of a qualified or implicit name
---@field role koka.Role
---@field is_in_pattern? boolean whether it is in a parameter's pattern, which no default value sees
---@field replaced? koka.Definition an earlier one of that name in that scope

---What is known of a top-level item.
---@class koka.Reading
---@field first_row integer
---@field next_row integer the first that has not been read
---@field scopes table<string, table<string, koka.Definition>> by start and kind, which an edit further on leaves alone
---@field definitions koka.Definition[] in order
---@field roles table<integer, table<integer, koka.Role>> of the references, by row and column

---A binding whose value is being read. What it binds lies between `first` and `value`, and is not yet in scope.
---@alias koka.Binding {first: integer, value: integer, last: integer}

---A scope that is being read. `parameters_end` is the byte after its parameters, if it has any.
---@alias koka.Scope {names: table<string, koka.Definition>, last: integer, parameters_end: integer?}

---@param scopes koka.Scope[] innermost last
---@param bindings koka.Binding[] innermost last
---@param name string
---@param byte integer
---@return koka.Role?
local function resolve(scopes, bindings, name, byte)
  local function is_waiting(definition)
    for _, binding in ipairs(bindings) do
      if byte >= binding.value and definition.byte >= binding.first and definition.byte < binding.value then
        return true
      end
    end
  end
  for depth = #scopes, 1, -1 do
    local definition = scopes[depth].names[name]
    local is_in_parameters = byte < (scopes[depth].parameters_end or 0)
    while definition and (is_waiting(definition) or is_in_parameters and definition.is_in_pattern) do
      definition = definition.replaced
    end
    if definition then
      return definition.role
    end
  end
end

---@param clause TSNode an operation's clause in a handler
---@param source integer|string
---@return string? the name that it binds without writing it
local function implied_name(clause, source)
  local first = assert(clause:child(0))
  local keyword = first:equal(clause:field('name')[1] or clause) and '' or text_of(first, source)
  return known.BINDS_RESUME[keyword] and 'resume' or known.BINDS_RCONTEXT[keyword] and 'rcontext' or nil
end

---@param reading koka.Reading
---@param item TSNode
---@param source integer|string
---@param end_row integer
local function read_on(reading, item, source, end_row)
  local query = vim.treesitter.query.get('koka', 'locals')
  if not query then
    return
  end
  local first_row = reading.next_row
  for row = first_row, end_row - 1 do
    reading.roles[row] = {}
  end
  local scopes, bindings, qualified_end, pattern_end = { { last = math.huge, names = {} } }, {}, 0, 0
  local function define(names, name, role, row, byte)
    names[name] = { row = row, byte = byte, names = names, name = name, role = role, replaced = names[name] }
    names[name].is_in_pattern = byte < pattern_end
    table.insert(reading.definitions, names[name])
  end
  for id, node in query:iter_captures(item, source, first_row, end_row) do
    local capture = query.captures[id]
    local row, column, first, _, _, last = node:range(true)
    while first >= scopes[#scopes].last do
      table.remove(scopes)
    end
    while #bindings > 0 and first >= bindings[#bindings].last do
      table.remove(bindings)
    end
    local is_new = row >= first_row and row < end_row
    if capture == 'local.scope' then
      local key = first .. node:type()
      reading.scopes[key] = reading.scopes[key] or {}
      table.insert(scopes, { last = last, names = reading.scopes[key] })
      local implied = is_new and node:type() == 'operation_clause' and implied_name(node, source)
      if implied then
        define(reading.scopes[key], implied, 'var', row, first)
      end
    elseif capture == '_binding' then
      local value = node:field('value')[1] or node:field('default')[1]
      if value then
        table.insert(bindings, { first = first, value = select(3, value:start()), last = select(3, value:end_()) })
      end
    elseif capture == '_parameters' then
      scopes[#scopes].parameters_end = last
    elseif capture == '_pattern' then
      pattern_end = last
    elseif capture == '_qualified' then
      qualified_end = last
    elseif is_new and ROLES[capture] then
      -- A function's name belongs to the scope around it, and is no local at the top level.
      local depth = capture == 'local.definition.function' and #scopes - 1 or #scopes
      if depth > 1 or depth == #scopes then
        local name = (first < qualified_end and '/' or '') .. text_of(node, source)
        define(scopes[depth].names, name, ROLES[capture], row, first)
      end
    elseif is_new and capture == 'local.reference' and node:type() == 'identifier' then
      local name = text_of(node, source)
      local role = resolve(scopes, bindings, name, first) or resolve(scopes, bindings, '/' .. name, first)
      reading.roles[row][column] = role or 'free'
    end
  end
  reading.next_row = end_row
end

---@param readings table<integer, koka.Reading>
---@param row integer
local function forget_from(readings, row)
  for key, reading in pairs(readings) do
    local definitions = reading.definitions
    if reading.first_row >= row then
      readings[key] = nil
    else
      reading.next_row = math.min(reading.next_row, row)
      while #definitions > 0 and definitions[#definitions].row >= row do
        local definition = table.remove(definitions)
        definition.names[definition.name] = definition.replaced
      end
    end
  end
end

---By source, and by the start of the item. Of sources that are strings only the last is kept.
---@type table<integer|string, table<integer, koka.Reading>>
local readings_of, last_string = {}, nil

---The item of the last name. Names are asked about in order, and finding an item takes a while.
---@type {source: integer|string, item: TSNode, first: integer, last: integer, reading: koka.Reading}?
local current

---@param buffer integer
local function watch(buffer)
  local readings = readings_of[buffer]
  local parser = vim.treesitter.get_parser(buffer, nil, { error = false }) or vim.treesitter.get_parser(buffer, 'koka')
  parser:register_cbs({
    on_bytes = function(_, _, row)
      current = nil
      forget_from(readings, row)
    end,
    on_changedtree = function(ranges)
      current = nil
      for _, range in ipairs(ranges) do
        forget_from(readings, range[1])
      end
    end,
    on_detach = function()
      current, readings_of[buffer] = nil, nil
    end,
  }, true)
end

---@param source integer|string
---@return table<integer, koka.Reading>
local function readings_for(source)
  if not readings_of[source] then
    readings_of[source] = {}
    if type(source) == 'number' then
      watch(source)
    else
      if last_string then
        readings_of[last_string] = nil
      end
      last_string = source
    end
  end
  return readings_of[source]
end

---@param node TSNode an identifier
---@param source integer|string
---@return koka.Role? what the name was bound as, if it is a reference
local function role_of(node, source)
  source = source == 0 and vim.api.nvim_get_current_buf() or source
  local row, column, byte = node:start()
  if not (current and current.source == source and byte >= current.first and byte < current.last) then
    local item = node:tree():root():child_with_descendant(node) or node
    local readings, first_row, _, first, _, _, last = readings_for(source), item:range(true)
    readings[first] = readings[first]
      or { first_row = first_row, next_row = first_row, scopes = {}, definitions = {}, roles = {} }
    current = { source = source, item = item, first = first, last = last, reading = readings[first] }
  end
  local reading = current.reading
  if row >= reading.next_row then
    read_on(reading, current.item, source, row + LINES_AHEAD)
  end
  return reading.roles[row] and reading.roles[row][column]
end

---@param root TSNode
---@param source integer|string
---@return table<string, boolean> their names
local function declared_operations(root, source)
  local effects = vim.treesitter.query.parse(
    'koka',
    '(effect_declaration) @effect (module_declaration (module_body (effect_declaration) @effect))'
  )
  local locals, names = assert(vim.treesitter.query.get('koka', 'locals')), {}
  for _, item in effects:iter_captures(root, source, 0, -1, { max_start_depth = 1 }) do
    for id, node in locals:iter_captures(item, source) do
      if locals.captures[id] == 'local.definition.method' then
        names[text_of(node, source)] = true
      end
    end
  end
  return names
end

-- Names are asked about in order, so the last tree is all there is to remember.
local operations = {}

---@param node TSNode an identifier
---@param source integer|string
---@return boolean
function M.is_parameter(node, source)
  return role_of(node, source) == 'parameter'
end

---@param node TSNode an identifier
---@param source integer|string
---@return boolean whether it refers to an operation that its file declares
function M.is_operation(node, source)
  if role_of(node, source) ~= 'free' then
    return false
  end
  local root = node:tree():root()
  local version = type(source) == 'number' and vim.api.nvim_buf_get_changedtick(source) or source
  if operations.version ~= version or not operations.root:equal(root) then
    operations = { version = version, root = root, names = declared_operations(root, source) }
  end
  return operations.names[text_of(node, source)] == true
end

return M
