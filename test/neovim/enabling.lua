-- The server starts and stops as `:help lsp-config` and `:help vim.lsp.enable()` say.

local t = require('support')
local expect = t.expect

local NAME = 'koka-syntax'
vim.lsp.config(NAME, { init_options = { library = vim.fn.getcwd() .. '/test/library' } })
local folder = vim.fn.tempname()
vim.fn.mkdir(folder .. '/project/src', 'p')
vim.fn.writefile({}, folder .. '/project/marker')

local function client(buffer)
  return vim.iter(vim.lsp.get_clients({ bufnr = buffer or 0, name = NAME })):find(function(it)
    return not it:is_stopped()
  end)
end

local function settle()
  t.settle()
  t.wait('the servers', function()
    return #vim.lsp.get_clients({ _uninitialized = true }) == #vim.lsp.get_clients()
  end)
  t.settle()
end

local count = 0
-- Opens a new file of each kind, and gives the root of its server, or false if it has none.
local function roots()
  return vim.tbl_map(function(extension)
    count = count + 1
    vim.cmd.edit({ ('%s/project/src/file%d%s'):format(folder, count, extension), mods = { silent = true } })
    settle()
    return client() and vim.fs.relpath(folder, client().root_dir) or false
  end, { '.kk', '.kk.md', '.md' })
end

expect('without a repository', roots(), { 'project/src', 'project/src', false })
local first, literate = vim.fn.bufnr('file1.kk'), vim.fn.bufnr('file2.kk.md')

vim.lsp.config('another', { cmd = { 'false' }, filetypes = { 'none' } })
vim.lsp.enable('another')
vim.cmd('doautoall nvim.lsp.enable FileType')
settle()
expect('enabling another server leaves a literate file its own', client(literate) ~= nil, true)
vim.lsp.buf_detach_client(literate, client(literate).id)
settle()
expect('but the user can detach it', client(literate), nil)

local function switch(is_on)
  if vim.fn.exists(':lsp') == 2 then
    vim.cmd.lsp({ is_on and 'enable' or 'disable', NAME })
  else
    vim.lsp.enable(NAME, is_on)
  end
end
switch(false)
vim.cmd('runtime! ftdetect/koka.lua')
expect('once it is disabled', { roots(), client(first) }, { { false, false, false } })
switch(true)
expect('once it is enabled again', roots(), { 'project/src', 'project/src', false })

vim.lsp.config(NAME, { root_markers = { 'marker' } })
expect('root_markers', roots(), { 'project', 'project', false })

local root
vim.lsp.config(NAME, {
  root_dir = function(_, on_dir)
    if root then
      on_dir(root)
    end
  end,
})
expect('a root_dir that does not call back', roots(), { false, false, false })
root = folder
expect('a root_dir that does', roots(), { '.', '.', false })
vim.lsp.config(NAME, { root_dir = folder .. '/project' })
expect('a root_dir that is a folder', roots(), { 'project', 'project', false })
