-- All that the rule for indentation asks of the editor. VS Code has its own in editors/vscode/src/indent/rule.js.

local M = {}

---@type fun(row: integer): string
M.line = vim.fn.getline
---@type fun(): integer
M.step = vim.fn.shiftwidth
---@type fun(white: string): integer
M.width_of = vim.fn.strdisplaywidth

---@return integer
function M.line_count()
  return vim.fn.line('$')
end

---@param row integer
---@return string[]
function M.lines_above(row)
  return vim.api.nvim_buf_get_lines(0, 0, row - 1, true)
end

return M
