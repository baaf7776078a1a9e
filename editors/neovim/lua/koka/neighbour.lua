-- Gives one answer where Koka's own server and koka-syntax both have one. Neovim would show the two side by side.
--
-- In a buffer that has both, koka-syntax declines what Koka's server knows better, so only that is asked. If it has no
-- answer, its client passes the request on to koka-syntax. What is asked while typing goes to koka-syntax alone.

local set = require('koka.set')

local M = {}

local KOKA_FIRST = set('textDocument/definition textDocument/documentSymbol textDocument/hover')
local OURS_ALONE = set('textDocument/completion textDocument/signatureHelp')
-- Koka's server answers nothing while it compiles, and `Ctrl-]` gives up after a second.
local PATIENCE_MS = 700

---@param client vim.lsp.Client
---@return boolean
function M.is_ours(client)
  return vim.tbl_get(client, 'server_info', 'name') == 'koka-syntax'
end

---@param client vim.lsp.Client
---@return boolean
local function is_kokas(client)
  local command = type(client.config.cmd) == 'table' and client.config.cmd or {}
  return not M.is_ours(client) and (client.name == 'koka' or vim.list_contains(command, '--language-server'))
end

---@param buffer integer
---@param method string
---@return vim.lsp.Client? ours if both servers can answer this in the buffer
local function second_choice(buffer, method)
  if not KOKA_FIRST[method] then
    return nil
  end
  local clients = vim.tbl_filter(function(client)
    return not client:is_stopped()
  end, vim.lsp.get_clients({ bufnr = buffer }))
  local ours, kokas = vim.iter(clients):find(M.is_ours), vim.iter(clients):find(is_kokas)
  -- A request can be passed on only if both count columns alike.
  if ours and kokas and ours.offset_encoding == kokas.offset_encoding and kokas:supports_method(method, buffer) then
    return ours
  end
end

---@param ours vim.lsp.Client
local function decline_shared_methods(ours)
  local supports_method = ours.supports_method
  function ours.supports_method(self, method, buffer)
    if type(buffer) == 'number' and second_choice(buffer, method) then
      return false
    end
    return supports_method(self, method, buffer)
  end
end

---@param kokas vim.lsp.Client
local function pass_on_unanswered_requests(kokas)
  local request = kokas.request
  function kokas.request(self, method, params, handler, buffer)
    local ours = self == kokas and handler and second_choice(buffer or 0, method)
    if not ours then
      return request(self, method, params, handler, buffer)
    end
    buffer = (buffer == nil or buffer == 0) and vim.api.nvim_get_current_buf() or buffer

    local is_decided = false
    local function ask_ours()
      is_decided = true
      ours:request(method, params, function(failure, result, context)
        -- Whoever asked is waiting for an answer from Koka's client.
        handler(failure, result, vim.tbl_extend('force', context, { client_id = kokas.id }))
      end, buffer)
    end
    local is_sent, id = request(self, method, params, function(failure, result, context)
      if is_decided then
        return
      elseif (failure or type(result) ~= 'table' or vim.tbl_isempty(result)) and not ours:is_stopped() then
        ask_ours()
      else
        is_decided = true
        handler(failure, result, context)
      end
    end, buffer)
    vim.defer_fn(function()
      local is_wanted = vim.tbl_get(kokas.requests, id or -1, 'type') == 'pending' and vim.api.nvim_buf_is_valid(buffer)
      if is_wanted and not is_decided and not ours:is_stopped() then
        ask_ours()
      end
    end, PATIENCE_MS)
    return is_sent, id
  end
end

---Plugins for completion ask a client even if it says that it cannot answer, so this one answers with nothing.
---@param kokas vim.lsp.Client
local function leave_typing_to_ours(kokas)
  local request = kokas.request
  function kokas.request(self, method, params, handler, buffer)
    local is_typing = self == kokas and handler and OURS_ALONE[method]
    local ours = is_typing and vim.iter(vim.lsp.get_clients({ bufnr = buffer or 0, method = method })):find(M.is_ours)
    if not ours or ours:is_stopped() then
      return request(self, method, params, handler, buffer)
    end
    local number = (buffer == nil or buffer == 0) and vim.api.nvim_get_current_buf() or buffer
    vim.schedule(function()
      handler(nil, nil, { method = method, params = params, client_id = kokas.id, bufnr = number })
    end)
    return true
  end
end

---@type table<integer, boolean>
local is_prepared = {}

---Prepares a client that has attached to a Koka buffer, if it belongs to one of the two servers.
---@param client vim.lsp.Client
function M.on_attach(client)
  if is_prepared[client.id] then
    return
  end
  is_prepared[client.id] = true
  if M.is_ours(client) then
    decline_shared_methods(client)
  elseif is_kokas(client) then
    pass_on_unanswered_requests(client)
    leave_typing_to_ours(client)
  end
end

return M
