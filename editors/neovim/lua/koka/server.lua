-- Says when and where `koka-syntax server` starts, and keeps it from spoiling what the editor already does.

local neighbour = require('koka.neighbour')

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

---@return boolean
local function is_wanted()
  -- Neovim has that function from 0.11.2 on.
  local is_enabled = not vim.lsp.is_enabled or vim.lsp.is_enabled(NAME)
  return is_enabled and vim.g.koka_syntax_server ~= false and vim.g.koka_syntax_server ~= 0
end

---@param buffer integer
---@param markers (string|string[])[]
---@return string? the repository, or else the file's folder, unless searching that would take in the whole home
local function workspace(buffer, markers)
  local folder = vim.fs.dirname(vim.api.nvim_buf_get_name(buffer))
  for _, root in ipairs({ vim.fs.root(buffer, markers) or folder, folder }) do
    if not vim.fs.relpath(root, vim.fs.normalize('~')) then
      return root
    end
  end
end

---This is the server's `root_dir`, unless the user has set another. The server starts only if it calls `on_dir`.
---@param buffer integer
---@param on_dir fun(root: string?)
function M.find_workspace(buffer, on_dir)
  local config = vim.lsp.config[NAME]
  if not is_wanted() or not can_run(config.cmd) then
    return
  elseif vim.api.nvim_buf_get_name(buffer) ~= '' then
    on_dir(workspace(buffer, config.root_markers or { '.git' }))
    return
  end
  -- Neovim gives all unnamed buffers one address, and cannot find the way back from it. So this waits for a name.
  -- The first `:write` would remove an autocommand of the buffer's own. This one ends by returning true.
  vim.api.nvim_create_autocmd('BufWritePost', {
    callback = function(event)
      if event.buf == buffer and vim.bo[buffer].filetype == 'koka' then
        M.find_workspace(buffer, on_dir)
      end
      return event.buf == buffer or not vim.api.nvim_buf_is_valid(buffer)
    end,
  })
end

---Does for a literate file what `vim.lsp.enable` does for the file type `koka`.
---@param buffer integer
local function start_for_literate(buffer)
  local config = vim.lsp.config[NAME]
  local is_literate = vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype == 'markdown'
  if not (is_literate and vim.bo[buffer].buftype == '' and config and is_wanted() and can_run(config.cmd)) then
    return
  end
  local function start(root)
    local with_root = vim.deepcopy(config)
    with_root.root_dir = root
    vim.lsp.start(with_root, { bufnr = buffer, reuse_client = config.reuse_client })
  end
  if type(config.root_dir) == 'function' then
    config.root_dir(buffer, vim.schedule_wrap(start))
  else
    start(config.root_dir)
  end
end

---A literate file has the type `markdown`, which the server's settings cannot name without claiming all Markdown.
---@param buffer integer which is about to get its file type
function M.attach_to_literate(buffer)
  local start_soon = vim.schedule_wrap(start_for_literate)
  start_soon(buffer)
  -- Whenever any server is enabled, Neovim goes through the file types again, and detaches what does not match them.
  local group = vim.api.nvim_create_augroup('koka-literate-server', { clear = false })
  vim.api.nvim_clear_autocmds({ group = group, buffer = buffer })
  vim.api.nvim_create_autocmd('LspDetach', {
    group = group,
    buffer = buffer,
    callback = function(event)
      local client = vim.lsp.get_client_by_id(event.data.client_id)
      if client and client.name == NAME and vim.fn.did_filetype() == 1 then
        start_soon(buffer)
      end
    end,
  })
end

---Runs for each server that attaches, so it also covers one that the user has started under another name.
---@param client vim.lsp.Client
---@param buffer integer
function M.on_attach(client, buffer)
  neighbour.on_attach(client)
  if not neighbour.is_ours(client) then
    return
  end
  -- Semantic tokens would be painted over tree-sitter's colours, and have fewer kinds.
  if require('koka.queries').load() then
    client.server_capabilities.semanticTokensProvider = nil
  end
  -- `gq` goes on breaking the lines of comments and prose.
  if vim.bo[buffer].formatexpr == 'v:lua.vim.lsp.formatexpr()' then
    vim.bo[buffer].formatexpr = ''
  end
end

return M
