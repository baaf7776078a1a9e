-- `gf` on an import.

local maps = require('koka.maps')

local M = {}

local TIMEOUT_MS = 2000

-- An import may be public, and may give the module another name, as in `pub import p = std/os/path`.
local IMPORT = [=[\v^\s*%(pub%(lic)?\s+)?import\s+%([[:alnum:]_/-]+\s*\=\s*)?\zs[[:alnum:]_/-]+]=]

---A language server knows Koka's library and the other folders in which the compiler looks.
---@param column integer the byte at which the module's name starts on the cursor's line
---@return string?
local function ask_server(column)
  local method = 'textDocument/definition'
  if #vim.lsp.get_clients({ bufnr = 0, method = method }) == 0 then
    return nil
  end
  -- All that comes before the name is ASCII, so its byte is its column in every encoding.
  local position = { line = vim.fn.line('.') - 1, character = column }
  local params = { textDocument = vim.lsp.util.make_text_document_params(0), position = position }
  for _, answer in pairs(vim.lsp.buf_request_sync(0, method, params, TIMEOUT_MS) or {}) do
    local location = answer.result and (answer.result[1] or answer.result) or {}
    if location.uri or location.targetUri then
      return vim.uri_to_fname(location.uri or location.targetUri)
    end
  end
end

---@param module string
---@return string? its file, from the importer's folder or the nearest one above that has it
local function search_upwards(module)
  for folder in vim.fs.parents(vim.api.nvim_buf_get_name(0)) do
    for _, suffix in ipairs({ '.kk', '.kk.md' }) do
      local path = vim.fs.joinpath(folder, module .. suffix)
      if vim.fn.filereadable(path) == 1 then
        return path
      end
    end
  end
end

---@return string? the file of the module that the cursor's line imports
function M.imported_file()
  local module, column = unpack(vim.fn.matchstrpos(vim.api.nvim_get_current_line(), IMPORT))
  return module ~= '' and (ask_server(column) or search_upwards(module)) or nil
end

---Sets 'includeexpr', and maps the keys too. Neovim asks 'includeexpr' only if it finds nothing of that name, but a
---module such as `std/core` has a folder of its name beside it.
---@return string the commands that undo the mappings
function M.attach()
  vim.bo.includeexpr = [[luaeval("require('koka.imports').imported_file() or _A", v:fname)]]
  local undo = ''
  for keys, command in pairs({ gf = 'edit', ['<C-w>f'] = 'split', ['<C-w>gf'] = 'tabedit' }) do
    undo = undo .. maps.add({ 'n' }, keys, function()
      local path = M.imported_file()
      local name = path and vim.fn.fnameescape(vim.fn.fnamemodify(path, ':.')):gsub('<', '<lt>')
      return name and ('<Cmd>%s %s<CR>'):format(command, name) or keys
    end, { expr = true, desc = 'Open the imported module' })
  end
  return undo
end

return M
