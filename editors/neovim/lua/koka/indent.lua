-- Indents the line that is being typed. Indentation is meaning in Koka, so `=` leaves code as it is.

local keys = require('koka.indent.keys')
local typing = require('koka.indent.typing')

local M = {}

---@param line integer
---@return integer the indentation for the line, or -1 to leave it
function M.for_line(line)
  local key, is_empty = keys.last, not vim.fn.getline(line):find('%S')
  local is_inserting = vim.fn.mode():find('^[iR]')
  if is_inserting and key.key ~= '\r' and key.key ~= '\n' and (not is_empty or key.key == ' ') then
    return typing.for_typed_character(line, vim.fn.getline(line):sub(1, vim.fn.col('.') - 1))
  end
  typing.forget_moved_line()
  local replaces_text = key.mode:find('^n?[oVv]') and key.line:find('%S')
  return (is_inserting or is_empty and not replaces_text) and typing.for_new_line(line, key) or typing.KEEP
end

---@return string 'indentkeys' for a new line, and for every character that can start or end a line's first lexeme
local function trigger_keys()
  local triggers = { 'o', 'O', '<Space>' }
  for code = ('!'):byte(), ('~'):byte() do
    local character = string.char(code)
    if character ~= ',' then
      table.insert(triggers, character:find('[oOe0<>*:!]') and '<' .. character .. '>' or character)
    end
  end
  return table.concat(triggers, ',')
end

---Sets the current buffer up.
function M.attach()
  vim.bo.autoindent = true
  vim.bo.smartindent = false
  vim.bo.indentexpr = "v:lua.require'koka.indent'.for_line(v:lnum)"
  vim.bo.indentkeys = trigger_keys()
  vim.b.undo_indent = 'setlocal autoindent< smartindent< indentexpr< indentkeys<'
  keys.watch()
  vim.api.nvim_create_autocmd('InsertEnter', {
    group = vim.api.nvim_create_augroup('koka.indent', {}),
    callback = typing.forget_moved_line,
  })
end

return M
