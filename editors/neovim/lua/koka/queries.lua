-- Keeps the files of another Koka grammar from breaking this one. Neovim takes a query from whichever folder comes
-- first, and refuses the whole query if one of its files names a node that the parser does not have.

local M = {}

local KINDS = { 'highlights', 'injections', 'folds', 'locals', 'indents', 'textobjects' }

-- The installer puts the parser beside this `lua` folder. nvim-treesitter puts it elsewhere.
local OWN_PARSER = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h:h') .. '/parser/koka.so'

---@param lines string[]
---@return boolean whether the file adds to a query, instead of replacing it
local function is_extension(lines)
  for _, line in ipairs(lines) do
    if line:find('^;+%s*extends%s*$') then
      return true
    elseif not line:find('^;') then
      break
    end
  end
  return false
end

---Puts a query together as Neovim does, but only from the files that fit the parser.
---@param kind string
---@param paths string[] in the order of 'runtimepath'
---@return string[] the files that were left out
local function rebuild(kind, paths)
  local base, extensions, unfit = nil, {}, {}
  for _, path in ipairs(paths) do
    local is_read, lines = pcall(vim.fn.readfile, path)
    local extends = is_read and is_extension(lines)
    if extends or not base then
      local text = is_read and table.concat(lines, '\n')
      if not (text and pcall(vim.treesitter.query.parse, 'koka', text)) then
        table.insert(unfit, path)
      elseif extends then
        table.insert(extensions, text)
      else
        base = text
      end
    end
  end
  -- After the empty first line, Neovim takes no `; extends` for a wish to add the same files again.
  vim.treesitter.query.set('koka', kind, '\n' .. (base or '') .. '\n' .. table.concat(extensions, '\n'))
  return unfit
end

---@param unfit string[]
local function report(unfit)
  local names = vim.tbl_map(function(path)
    return vim.fn.fnamemodify(path, ':~')
  end, unfit)
  -- A message that is shown while the file is opened would be overwritten.
  vim.schedule(function()
    vim.notify('Ignored what does not fit this Koka parser: ' .. table.concat(names, ', '), vim.log.levels.WARN)
  end)
end

local is_loaded = false

---Loads the parser and its queries, once.
---@return boolean whether there is a parser
function M.load()
  if is_loaded then
    return true
  end
  if not vim.treesitter.language.add('koka', { path = vim.uv.fs_stat(OWN_PARSER) and OWN_PARSER or nil }) then
    return false
  end
  is_loaded = true
  local unfit = {}
  for _, kind in ipairs(KINDS) do
    local paths = vim.api.nvim_get_runtime_file(('queries/koka/%s.scm'):format(kind), true)
    -- Compiling takes time, so a query that has no rival is left until it is needed. Highlights are needed at once.
    local is_in_doubt = #paths > 1 or #unfit > 0 or kind == 'highlights'
    if is_in_doubt and not pcall(vim.treesitter.query.get, 'koka', kind) then
      vim.list_extend(unfit, rebuild(kind, paths))
    end
  end
  if #unfit > 0 then
    report(unfit)
  end
  return true
end

return M
