-- Resolves names with the locals query, one top-level item at a time.

local M = {}

---@param item TSNode
---@param source integer|string
---@return table<integer, boolean> by start byte, the references that name a parameter
local function find_parameters(item, source)
  local query = vim.treesitter.query.get('koka', 'locals')
  local found = {}
  if not query then
    return found
  end
  local scopes = { { last = math.huge, names = {} } }
  for id, node in query:iter_captures(item, source) do
    local capture = query.captures[id]
    local _, _, first, _, _, last = node:range(true)
    while first >= scopes[#scopes].last do
      table.remove(scopes)
    end
    local names = scopes[#scopes].names
    if capture == 'local.scope' then
      table.insert(scopes, { last = last, names = setmetatable({}, { __index = names }) })
    elseif capture == 'local.definition.parameter' or capture == 'local.definition.var' then
      names[vim.treesitter.get_node_text(node, source)] = capture == 'local.definition.parameter'
    elseif capture == 'local.reference' and node:type() == 'identifier' then
      found[first] = names[vim.treesitter.get_node_text(node, source)]
    end
  end
  return found
end

-- Names are asked about in order, so the last item is all there is to remember.
local cache = {}

---@param node TSNode an identifier
---@param source integer|string
---@return boolean
function M.is_parameter(node, source)
  local item = node:tree():root():child_with_descendant(node) or node
  local version = type(source) == 'number' and vim.api.nvim_buf_get_changedtick(source)
  if cache.source ~= source or cache.version ~= version or not cache.item:equal(item) then
    cache = { source = source, version = version, item = item, parameters = find_parameters(item, source) }
  end
  local _, _, first = node:start()
  return cache.parameters[first] == true
end

return M
