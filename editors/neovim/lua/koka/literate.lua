-- Literate Koka: Markdown in which a fence without a language is Koka too.

local M = {}

local BARE_FENCE = [[
((fenced_code_block (code_fence_content) @injection.content) @_fence
  (#koka-bare-fence? @_fence)
  (#set! injection.language "koka"))
]]

---@param fence TSNode
---@param source integer|string
---@return boolean
local function is_bare_fence(fence, source)
  if type(source) ~= 'number' or not vim.b[source].koka_literate then
    return false
  end
  local row = fence:start()
  return vim.api.nvim_buf_get_lines(source, row, row + 1, true)[1]:find('^ *```%s*$') ~= nil
end

local has_extended_markdown = false

-- Not a file in queries/markdown, which would put every Markdown file at the mercy of the predicate.
local function extend_markdown()
  local query = vim.treesitter.query
  query.add_predicate('koka-bare-fence?', function(match, _, source, predicate)
    return is_bare_fence(match[predicate[2]][1], source)
  end, { force = true })
  local parts = { BARE_FENCE }
  for _, path in ipairs(query.get_files('markdown', 'injections')) do
    vim.list_extend(parts, vim.fn.readfile(path))
  end
  query.set('markdown', 'injections', table.concat(parts, '\n'))
  has_extended_markdown = true
end

---Runs before the buffer has its file type, and so before anything has parsed it.
---@param buffer integer
function M.attach(buffer)
  vim.b[buffer].koka_literate = true
  require('koka.format').add_command(buffer)
  require('koka.server').attach_to_literate(buffer)
  require('koka.queries').load()
  if not vim.treesitter.language.add('markdown') then
    return
  end
  if not has_extended_markdown then
    extend_markdown()
  end
  vim.treesitter.start(buffer, 'markdown')
end

return M
