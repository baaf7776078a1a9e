-- `:KokaFormat`, which runs `koka-syntax format` on a buffer.

local M = {}

local PROGRAM = 'koka-syntax'
local TIMEOUT_MS = 20000

---@param lines string[]
---@return string
local function join(lines)
  return table.concat(lines, '\n') .. '\n'
end

---@param buffer integer
---@param lines string[]
---@return string[]? formatted
---@return string? complaint
local function run_formatter(buffer, lines)
  if vim.fn.executable(PROGRAM) == 0 then
    return nil, PROGRAM .. ' is not on the PATH'
  end
  local name = vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ':.')
  local command = name == '' and { PROGRAM, 'format', '-' } or { PROGRAM, 'format', '--stdin-filename=' .. name, '-' }
  local result = vim.system(command, { stdin = join(lines) }):wait(TIMEOUT_MS)
  if not result or result.code ~= 0 or result.signal ~= 0 then
    local complaint = vim.trim(result and result.stderr or '')
    return nil, complaint ~= '' and complaint or PROGRAM .. ' format was stopped before it finished'
  end
  return vim.split(result.stdout:gsub('\n$', ''), '\n')
end

---@param text string
---@return integer
local function count_printing(text)
  return #text:gsub('%s+', '')
end

---Only white space differs, so a place is known by the number of other bytes before it.
---@param old string[]
---@param new string[]
---@param cursor [integer, integer]
---@return [integer, integer]
local function follow(old, new, cursor)
  local row, column = unpack(cursor)
  local rest = old[row]:sub(column + 1)
  local before = count_printing(table.concat(old, '', 1, row - 1) .. old[row]:sub(1, column))
  -- With nothing to its right, the cursor follows what is to its left.
  local wanted = rest:find('%S') and before + 1 or before
  for new_row, line in ipairs(new) do
    for position in line:gmatch('()%S') do
      wanted = wanted - 1
      if wanted == 0 then
        local stays_below = not old[row]:find('%S') and new[new_row + 1] == ''
        return stays_below and { new_row + 1, 0 } or { new_row, position - 1 }
      end
    end
  end
  return { 1, 0 }
end

---Replaces only the lines that differ, so that marks and folds stay.
---@param buffer integer
---@param old string[]
---@param new string[]
local function replace_changed_lines(buffer, old, new)
  local diff = vim.text.diff or vim.diff
  for hunk in vim.iter(diff(join(old), join(new), { result_type = 'indices' })):rev() do
    local old_start, old_count, new_start, new_count = unpack(hunk)
    local first = old_count == 0 and old_start or old_start - 1
    local lines = vim.list_slice(new, new_start, new_start + new_count - 1)
    vim.api.nvim_buf_set_lines(buffer, first, first + old_count, true, lines)
  end
end

---Formats a buffer. If that fails it says why, and changes nothing.
---@param buffer integer
function M.format(buffer)
  local old = vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
  local new, complaint = run_formatter(buffer, old)
  if not new then
    -- An error raised here would also stop a `:write` that formats first.
    vim.notify(complaint, vim.log.levels.WARN)
    return
  elseif vim.deep_equal(old, new) then
    return
  end
  local cursors = {}
  for _, window in ipairs(vim.fn.win_findbuf(buffer)) do
    cursors[window] = follow(old, new, vim.api.nvim_win_get_cursor(window))
  end
  replace_changed_lines(buffer, old, new)
  for window, cursor in pairs(cursors) do
    vim.api.nvim_win_set_cursor(window, cursor)
  end
end

---@param buffer integer
function M.add_command(buffer)
  vim.api.nvim_buf_create_user_command(buffer, 'KokaFormat', function()
    M.format(vim.api.nvim_get_current_buf())
  end, { bar = true, desc = 'Format the buffer with koka-syntax' })
end

return M
