-- Beside a stand-in for Koka's own server, which is started by the recipe in docs/editors.md.

local t = require('support')
local expect = t.expect

local page = table.concat(vim.fn.readfile('docs/editors.md'), '\n')
assert(loadstring(page:match("## Koka's own server.-```lua\n(.-)```")))()
vim.lsp.config('koka-syntax', { init_options = { library = vim.fn.getcwd() .. '/test/library' } })

local messages = {}
vim.notify = function(message)
  table.insert(messages, message)
end

local function wait_for_servers(count)
  t.wait('the servers', function()
    return #vim.lsp.get_clients({ bufnr = 0 }) == count
  end)
end

local function open(more)
  t.open('fun size(x : int) x\nfun size(x : string) 1\nfun main(n)\n  size(n)\n' .. more)
end

-- The lines of the definitions of the name at a column of line 4.
local function definitions(column)
  local lines
  vim.fn.cursor(4, column)
  vim.lsp.buf.definition({
    on_list = function(list)
      lines = vim.tbl_map(function(item)
        return item.lnum
      end, list.items)
    end,
  })
  t.wait('a definition', function()
    return lines
  end)
  return lines
end

-- The first entry of each list that `gO` makes.
local function symbol_lists()
  local lists = {}
  vim.lsp.buf.document_symbol({
    on_list = function(list)
      table.insert(lists, list.items[1].text:match('size!?'))
    end,
  })
  t.wait('the symbols', function()
    return #lists > 0
  end)
  -- Each server answers in order, so any second list comes before these answers.
  vim.lsp.buf_request_sync(0, 'textDocument/foldingRange', { textDocument = vim.lsp.util.make_text_document_params() }, 20000)
  return lists
end

-- The text of the window that `K`, or Ctrl-S in insert mode, opens in the call on line 4.
local function floating_text(open_window, column)
  vim.fn.cursor(4, column)
  open_window()
  local window
  t.wait('a floating window', function()
    window = vim.b.lsp_floating_preview
    return window and vim.api.nvim_win_is_valid(window)
  end)
  local lines = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, true)
  vim.api.nvim_win_close(window, true)
  return table.concat(lines, '\n')
end

-- Whether the hover has Koka's text, and whether it has ours.
local function hover()
  local text = floating_text(vim.lsp.buf.hover, 3)
  return { text:find('stand-in', 1, true) ~= nil, text:find('fun size', 1, true) ~= nil }
end

-- The servers that have an answer inside that call.
local function answering(method)
  vim.fn.cursor(4, 8)
  local names = {}
  for id, response in pairs(vim.lsp.buf_request_sync(0, method, vim.lsp.util.make_position_params(0, 'utf-16'), 20000)) do
    if response.result then
      table.insert(names, vim.lsp.get_client_by_id(id).name)
    end
  end
  return names
end

-- On a slow machine the stand-in must not be taken for busy.
local defer_fn = vim.defer_fn
vim.defer_fn = function() end

open('')
wait_for_servers(2)
expect('Koka\'s definition comes first', definitions(3), { 2 })
expect('ours where Koka has none', definitions(8), { 3 })
expect('one list of symbols, which is Koka\'s', symbol_lists(), { 'size!' })
vim.fn.cursor(4, 3)
expect('one tag for Ctrl-]', #vim.lsp.tagfunc('size', 'c'), 1)
expect('one hover, which is Koka\'s', hover(), { true, false })
expect('one list of completions', answering('textDocument/completion'), { 'koka-syntax' })
expect('one signature', answering('textDocument/signatureHelp'), { 'koka-syntax' })
expect('its window', floating_text(vim.lsp.buf.signature_help, 8):match('fun size'), 'fun size')

open('val broken = (')
wait_for_servers(2)
expect('in a file that does not compile', { definitions(3), symbol_lists() }, { { 1, 2 }, { 'size' } })
expect('our hover there', hover(), { false, true })

vim.defer_fn = defer_fn
open('// busy')
wait_for_servers(2)
expect('while Koka is compiling', { definitions(3), symbol_lists() }, { { 1, 2 }, { 'size' } })

open('')
wait_for_servers(2)
vim.lsp.enable('koka', false)
wait_for_servers(1)
expect('without Koka\'s server', { definitions(3), symbol_lists() }, { { 1, 2 }, { 'size' } })

vim.lsp.enable('koka')
vim.lsp.enable('koka-syntax', false)
open('')
t.wait('only Koka\'s server', function()
  local clients = vim.lsp.get_clients({ bufnr = 0 })
  return #clients == 1 and clients[1].name == 'koka'
end)
expect('without ours', { definitions(3), symbol_lists() }, { { 2 }, { 'size!' } })
expect('Koka\'s completions then', answering('textDocument/completion'), { 'koka' })
expect('there were no messages', messages, {})
