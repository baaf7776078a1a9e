-- The language server, through Neovim's own client and commands.

local t = require('support')
local expect, contents, wait = t.expect, t.contents, t.wait

vim.lsp.config('koka-syntax', { init_options = { library = vim.fn.getcwd() .. '/test/library' } })

local folder = vim.fn.tempname() .. ' ü'
vim.fn.mkdir(folder)

local function client()
  return vim.lsp.get_clients({ bufnr = 0, name = 'koka-syntax' })[1]
end

local function open(name, text)
  vim.fn.writefile(vim.split(text, '\n'), folder .. '/' .. name)
  vim.cmd.edit({ vim.fn.fnameescape(folder .. '/' .. name), bang = true, mods = { silent = true } })
  wait('the server', client)
end

-- Runs a command, and gives the text once that has changed.
local function changed_by(command, ...)
  local tick = vim.b.changedtick
  command(...)
  wait('an edit', function()
    return vim.b.changedtick ~= tick
  end)
  return contents()
end

-- Runs a command that fills a list, and gives each item's file and line.
local function listed_by(command, argument)
  local items
  local options = {
    on_list = function(list)
      items = vim.tbl_map(function(item)
        return vim.fs.basename(item.filename or vim.fn.bufname(item.bufnr)) .. ':' .. item.lnum
      end, list.items)
    end,
  }
  command(unpack(argument and { argument, options } or { options }))
  wait('a list', function()
    return items
  end)
  return items
end

local function findings(count)
  wait('diagnostics', function()
    return #vim.diagnostic.get(0) == count
  end)
  return vim.diagnostic.get(0)
end

open('habit.kk', 'fun f(g)\n  g("😀"); let x = 1\n  x')
local finding = findings(1)[1]
expect('a finding', { finding.lnum, finding.col, finding.source }, { 1, 13, 'koka-syntax' })
vim.fn.cursor(2, 1)
expect('its fix', changed_by(vim.lsp.buf.code_action, { apply = true }), 'fun f(g)\n  g("😀"); val x = 1\n  x')
findings(0)
expect('no semantic tokens', { vim.lsp.semantic_tokens.get_at_pos(0, 0, 0) or {}, vim.b.ts_highlight }, { {}, true })
expect('gq is still Vim\'s', vim.bo.formatexpr, '')

open('old.kk', 'public fun f(a)\n  if (a) 1 else 2')
expect('a deprecated form is tagged', findings(2)[1]._tags, { deprecated = true })
local all = { apply = true, context = { only = { 'source.fixAll' }, diagnostics = {} } }
expect('all safe fixes', changed_by(vim.lsp.buf.code_action, all), 'pub fun f(a)\n  if (a) then 1 else 2')

open('loose.kk', 'val a=1\nval b=2')
local second_line = { range = { start = { 2, 0 }, ['end'] = { 2, 1 } } }
expect('formatting a range', changed_by(vim.lsp.buf.format, second_line), 'val a=1\nval b = 2')
expect('formatting', changed_by(vim.lsp.buf.format), 'val a = 1\nval b = 2')

vim.fn.writefile({ 'import scale', 'val doubled = scale(1, by = 2)' }, folder .. '/user.kk')
open('scale.kk', 'pub fun scale(n, by = 1)\n  var m := n\n  m := m * by\n  m')
expect('symbols', listed_by(vim.lsp.buf.document_symbol), { 'scale.kk:1' })
expect('workspace symbols', listed_by(vim.lsp.buf.workspace_symbol, 'dbl'), { 'user.kk:2' })
vim.fn.cursor(4, 3)
expect('a local\'s definition', listed_by(vim.lsp.buf.definition), { 'scale.kk:2' })
expect('its references', #listed_by(vim.lsp.buf.references, { includeDeclaration = true }), 4)
vim.lsp.buf.document_highlight()
local function marked(group)
  return #vim.tbl_filter(function(mark)
    return mark[4].hl_group == group
  end, vim.api.nvim_buf_get_extmarks(0, -1, 0, -1, { details = true }))
end
wait('highlights', function()
  return marked('LspReferenceRead') > 0
end)
expect('reads and writes', { marked('LspReferenceRead'), marked('LspReferenceWrite') }, { 2, 1 })

vim.wo.foldexpr = 'v:lua.vim.lsp.foldexpr()'
wait('folds', function()
  return vim.lsp.foldexpr(1) == '>1'
end)
if vim.lsp.buf.selection_range then
  vim.fn.cursor(3, 8)
  vim.lsp.buf.selection_range(2)
  wait('a selection', function()
    return vim.fn.mode() == 'v'
  end)
  expect('a selection grows', vim.fn.getregion(vim.fn.getpos('v'), vim.fn.getpos('.')), { 'm * by' })
  t.press('<Esc>')
end

vim.fn.cursor(1, 18)
expect('a rename', changed_by(vim.lsp.buf.rename, 'factor'):match('m %* %a+'), 'm * factor')
vim.cmd('silent buffer user.kk')
expect('reaches the other file', vim.fn.getline(2), 'val doubled = scale(1, factor = 2)')
wait('the server', client)
vim.fn.cursor(2, 15)
expect('a definition in another file', listed_by(vim.lsp.buf.definition), { 'scale.kk:1' })

open('reader.kk', 'import std/os/path')
t.press('$gf')
expect('gf on a module of the library', vim.fn.expand('%:p'), vim.fn.getcwd() .. '/test/library/std/os/path.kk')

open('notes.kk.md', 'Prose.\n\n```\nval x = (1\n```')
expect('a literate file', findings(1)[1].lnum, 3)

vim.cmd('enew! | setfiletype koka')
vim.fn.setline(1, 'val x = [1')
vim.cmd.write({ vim.fn.fnameescape(folder .. '/new.kk'), mods = { silent = true } })
expect('a new buffer, once it is saved', findings(1)[1].lnum, 0)
vim.bo.filetype = 'text'
expect('another file type has no server', client(), nil)

vim.fn.writefile({ 'module util', 'pub val one = 1' }, folder .. '/util.kk')
open('importer.kk', 'import util\nfun main() println(util/one)')
vim.fn.cursor(1, 9)
local renamed = changed_by(vim.lsp.buf.rename, 'lib/tools')
expect('a module is renamed', renamed, 'import lib/tools\nfun main() println(lib/tools/one)')
vim.cmd('silent wall')
expect('and its file is moved', vim.fn.readfile(folder .. '/lib/tools.kk'), { 'module lib/tools', 'pub val one = 1' })

vim.lsp.config('koka-syntax', { init_options = { width = 20 } })
folder = folder .. '/narrow'
vim.fn.mkdir(folder)
open('narrow.kk', 'val list = [first, second]')
expect('an option', changed_by(vim.lsp.buf.format), 'val list = [\n  first, second\n]')

local path = vim.env.PATH
vim.env.PATH = ''
t.open('val x = 1')
t.settle()
expect('without the program', { #vim.lsp.get_clients({ bufnr = 0, _uninitialized = true }), vim.v.errmsg }, { 0, '' })
vim.env.PATH = path
