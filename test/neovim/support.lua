local M = { passed = 0, failed = 0 }

function M.expect(name, actual, expected)
  if vim.deep_equal(actual, expected) then
    M.passed = M.passed + 1
  else
    M.failed = M.failed + 1
    io.write(('FAILED %s\n  expected %s\n  got      %s\n'):format(name, vim.inspect(expected), vim.inspect(actual)))
  end
end

function M.open(text, extension)
  local path = vim.fn.tempname() .. (extension or '.kk')
  vim.fn.writefile(vim.split(text, '\n'), path)
  vim.cmd('silent edit! ' .. path)
end

function M.wait(what, condition)
  assert(vim.wait(20000, condition, 5), 'gave up waiting for ' .. what)
end

-- Lets Neovim run what is scheduled, such as the start of a server.
function M.settle()
  for _ = 1, 5 do
    local has_run = false
    vim.schedule(function()
      has_run = true
    end)
    M.wait('the event loop', function()
      return has_run
    end)
  end
end

-- On a busy machine Neovim finds the folds in the background.
function M.fold()
  M.wait('the folds', function()
    vim.cmd('normal! zx')
    return vim.fn.max(vim.tbl_map(vim.fn.foldlevel, vim.fn.range(1, vim.fn.line('$')))) > 0
  end)
end

function M.contents()
  return table.concat(vim.fn.getline(1, '$'), '\n')
end

function M.press(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), 'tx', false)
end

-- The capture that wins at the first character of a word on a line.
function M.highlight(line, word)
  vim.treesitter.get_parser():parse(true)
  local column = assert(vim.fn.getline(line):find(word, 1, true)) - 1
  local last
  for _, it in ipairs(vim.treesitter.get_captures_at_pos(0, line - 1, column)) do
    if it.lang == 'koka' and it.capture ~= 'spell' then
      last = it.capture
    end
  end
  return last
end

function M.captured(kind, name)
  local query, texts = vim.treesitter.query.get('koka', kind), {}
  for id, node, metadata in query:iter_captures(vim.treesitter.get_parser():parse()[1]:root(), 0) do
    if query.captures[id] == name then
      local language = metadata['injection.language']
      table.insert(texts, (language and language .. ': ' or '') .. vim.treesitter.get_node_text(node, 0))
    end
  end
  return texts
end

return M
