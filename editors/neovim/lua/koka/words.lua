-- `iw` and `aw` on a name. 'iskeyword' has `-` and `'` for `is-nil'`, and cannot know that those of
-- `x->y` and `'a'` are no part of a name.

local maps = require('koka.maps')

local M = {}

-- A character literal comes first, so that its closing quote is not taken for a prime.
local NAME = [=[\v'\zs\w\ze'|\w+%(-\a\w*)*'*]=]

---@return integer? first the bytes of the name under the cursor, if Neovim's word is another
---@return integer? last
local function name_within_word()
  local line, column = vim.api.nvim_get_current_line(), vim.fn.col('.') - 1
  local from = 0
  while true do
    local _, first, last = unpack(vim.fn.matchstrpos(line, NAME, from))
    if first < 0 or first > column then
      return nil
    elseif column < last then
      local touches_word = (line:sub(first, first) .. line:sub(last + 1, last + 1)):find("['-]")
      return touches_word and first + 1 or nil, last
    end
    from = last + (line:sub(last + 1, last + 1) == "'" and 1 or 0)
  end
end

---@param object 'iw'|'aw'
function M.select(object)
  local first, last = name_within_word()
  local line, row = vim.api.nvim_get_current_line(), vim.fn.line('.')
  if vim.fn.mode():find('^[vV\22]') then
    vim.cmd('normal! \27')
  end
  if not first or not last then
    vim.cmd('normal! v' .. object)
    return
  end
  if object == 'aw' then
    local after, before = #line:match('^%s*', last + 1), #(line:sub(1, first - 1):match('%S(%s*)$') or '')
    first, last = after > 0 and first or first - before, last + after
  end
  vim.fn.cursor(row, first)
  vim.cmd('normal! v')
  vim.fn.cursor(row, last + (vim.o.selection == 'exclusive' and 1 or 0))
end

---Maps both objects in the current buffer, unless the user has.
---@return string the commands that undo it
function M.attach()
  local undo = ''
  for _, object in ipairs({ 'iw', 'aw' }) do
    undo = undo .. maps.add({ 'o', 'x' }, object, function()
      local is_plain = vim.v.count == 0 and vim.deep_equal(vim.fn.getpos('v'), vim.fn.getpos('.'))
      local select = ("<Cmd>lua require('koka.words').select('%s')<CR>"):format(object)
      return is_plain and name_within_word() and select or object
    end, { expr = true, desc = 'A Koka name' })
  end
  return undo
end

return M
