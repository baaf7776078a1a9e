-- `]]` and `[[`, which go to the next and the previous declaration.

local maps = require('koka.maps')
local set = require('koka.set')

local M = {}

local PASSED_OVER = set('line_comment block_comment import_declaration')
local HOLDERS = set('module_declaration module_body')

---@param holder TSNode the file, or a module in it
---@param starts [integer, integer][] to which this adds the line and byte of each declaration, in order
local function collect_starts(holder, starts)
  for node in holder:iter_children() do
    if HOLDERS[node:type()] then
      collect_starts(node, starts)
    elseif node:named() and not PASSED_OVER[node:type()] and holder:type() ~= 'module_declaration' then
      local row, column = node:start()
      -- What the parser could not read may start in the middle of a line.
      if not vim.fn.getline(row + 1):sub(1, column):find('%S') then
        table.insert(starts, { row + 1, column })
      end
    end
  end
end

---Like Neovim's own keys, this goes to the first or last line if there are too few declarations.
---@param is_forward boolean
---@param count integer
function M.jump(is_forward, count)
  local starts = {}
  collect_starts(vim.treesitter.get_parser(0, 'koka'):parse()[1]:root(), starts)
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  local ahead = vim.tbl_filter(function(start)
    if is_forward then
      return start[1] > row
    end
    return start[1] < row or start[1] == row and start[2] < column
  end, starts)
  local target = ahead[is_forward and count or #ahead + 1 - count]
  vim.cmd("normal! m'")
  if target then
    vim.api.nvim_win_set_cursor(0, target)
  elseif not is_forward then
    vim.api.nvim_win_set_cursor(0, { 1, 0 })
  elseif vim.fn.mode(true) == 'no' then
    -- An operator takes the last line too.
    vim.cmd('normal! VG')
  else
    vim.api.nvim_win_set_cursor(0, { vim.fn.line('$'), 0 })
  end
  if vim.fn.mode(true) ~= 'no' then
    vim.cmd('normal! zv')
  end
end

---Maps both keys in the current buffer, unless the user has.
---@return string the commands that undo it
function M.attach()
  local undo = ''
  for keys, is_forward in pairs({ [']]'] = true, ['[['] = false }) do
    undo = undo .. maps.add({ 'n', 'o', 'x' }, keys, function()
      M.jump(is_forward, vim.v.count1)
    end, { desc = is_forward and 'The next declaration' or 'The previous declaration' })
  end
  return undo
end

return M
