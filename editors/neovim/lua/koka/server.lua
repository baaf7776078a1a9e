-- Starts `koka-syntax server` for a buffer, and keeps it from spoiling what the editor already does.

local M = {}

local NAME = 'koka-syntax'
local TIMEOUT_MS = 2000

---@type table<string, boolean>
local has_server = {}

---A `koka-syntax` that is missing, or too old to have a server, must cause no message.
---@param command string[]|function
---@return boolean
local function can_run(command)
  if type(command) ~= 'table' then
    return true
  end
  local program = vim.fn.exepath(command[1])
  if program ~= '' and not has_server[program] then
    local result = vim.system(vim.list_extend(vim.deepcopy(command), { '--help' })):wait(TIMEOUT_MS)
    has_server[program] = result ~= nil and result.code == 0
  end
  return has_server[program] or false
end

---The repository, or else the file's folder, unless searching that would take in the whole home.
---@param buffer integer
---@param markers string[]
---@return string?
local function workspace(buffer, markers)
  local root = vim.fs.root(buffer, markers) or vim.fs.dirname(vim.api.nvim_buf_get_name(buffer))
  local home = vim.fs.normalize('~')
  return not vim.fs.relpath(root, home) and root or nil
end

---@param buffer integer
function M.start(buffer)
  if vim.g.koka_syntax_server == false or vim.g.koka_syntax_server == 0 or vim.bo[buffer].buftype ~= '' then
    return
  end
  -- Neovim gives all unnamed buffers one address, and cannot find the way back from it.
  if vim.api.nvim_buf_get_name(buffer) == '' then
    -- The first `:write` would remove an autocommand of the buffer's own. This one ends by returning true.
    vim.api.nvim_create_autocmd('BufWritePost', {
      callback = function(event)
        if event.buf == buffer and vim.bo[buffer].filetype == 'koka' then
          M.start(buffer)
        end
        return event.buf == buffer or not vim.api.nvim_buf_is_valid(buffer)
      end,
    })
    return
  end
  local config = vim.lsp.config[NAME]
  if config and can_run(config.cmd) then
    local root = type(config.root_dir) == 'string' and config.root_dir or workspace(buffer, config.root_markers)
    config = vim.deepcopy(config)
    config.root_dir = root
    vim.lsp.start(config, { bufnr = buffer })
  end
end

---@param buffer integer
function M.stop(buffer)
  for _, client in ipairs(vim.lsp.get_clients({ bufnr = buffer, name = NAME })) do
    vim.lsp.buf_detach_client(buffer, client.id)
  end
end

---Runs for each server that attaches, so it also covers one that the user has started under another name.
---@param client vim.lsp.Client
---@param buffer integer
function M.on_attach(client, buffer)
  if vim.tbl_get(client, 'server_info', 'name') ~= NAME then
    return
  end
  -- Semantic tokens would be painted over tree-sitter's colours, and have fewer kinds.
  if vim.treesitter.language.add('koka') then
    client.server_capabilities.semanticTokensProvider = nil
  end
  -- `gq` goes on breaking the lines of comments and prose.
  if vim.bo[buffer].formatexpr == 'v:lua.vim.lsp.formatexpr()' then
    vim.bo[buffer].formatexpr = ''
  end
end

return M
