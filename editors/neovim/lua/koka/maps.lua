-- Mappings for the current buffer that give way to the user's own.

local M = {}

---Maps keys in each of the modes, unless the user has mapped them there or wants no mappings from plugins.
---@param modes string[]
---@param keys string
---@param action function
---@param options vim.keymap.set.Opts
---@return string the commands that undo it
function M.add(modes, keys, action, options)
  local undo = ''
  for _, mode in ipairs(modes) do
    if not vim.g.no_plugin_maps and vim.fn.maparg(keys, mode) == '' then
      vim.keymap.set(mode, keys, action, vim.tbl_extend('force', options, { buffer = true }))
      undo = undo .. (' | silent! execute "%sunmap <buffer> %s"'):format(mode, keys)
    end
  end
  return undo
end

return M
