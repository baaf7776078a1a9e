-- Remembers the last key. `indentexpr` sees the same buffer after `o` on one line and `O` on the
-- next, but after a nested block they ask for different columns.

local M = {}

---@class koka.Key
---@field key string
---@field mode string
---@field line string the cursor's line before the key
---@field column integer the cursor's byte in it

---@type koka.Key
M.last = { key = '', mode = 'n', line = '', column = 0 }

function M.watch()
  vim.on_key(function(key)
    if vim.bo.indentexpr:find('koka.indent', 1, true) then
      local line, column = vim.api.nvim_get_current_line(), vim.api.nvim_win_get_cursor(0)[2]
      M.last = { key = key, mode = vim.fn.mode(true), line = line, column = column }
    end
  end, vim.api.nvim_create_namespace('koka.indent'))
end

return M
