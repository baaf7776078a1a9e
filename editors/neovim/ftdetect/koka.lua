-- Unlike a plugin, this runs under `--noplugin` too. It requires nothing until it is needed, because
-- a plugin manager runs it straight after the install, before Neovim can find the new modules.

vim.filetype.add({
  extension = { kk = 'koka' },
  pattern = {
    ['.*%.kk%.mdk?'] = function()
      return 'markdown', require('koka.literate').attach
    end,
  },
})
vim.treesitter.language.register('koka', 'kk')

-- For after/queries/koka/highlights.scm.
for name, test in pairs({ ['koka-parameter?'] = 'is_parameter', ['koka-operation?'] = 'is_operation' }) do
  vim.treesitter.query.add_predicate(name, function(match, _, source, predicate)
    return require('koka.locals')[test](match[predicate[2]][1], source)
  end, { force = true })
end

-- This file can run again, which must not undo a `:lsp disable`.
if not vim.g.loaded_koka_syntax_server and vim.g.koka_syntax_server ~= false and vim.g.koka_syntax_server ~= 0 then
  vim.g.loaded_koka_syntax_server = true
  vim.lsp.enable('koka-syntax')
end

vim.api.nvim_create_autocmd('LspAttach', {
  group = vim.api.nvim_create_augroup('koka-syntax-server', {}),
  callback = function(event)
    if vim.bo[event.buf].filetype == 'koka' or vim.b[event.buf].koka_literate then
      require('koka.server').on_attach(assert(vim.lsp.get_client_by_id(event.data.client_id)), event.buf)
    end
  end,
})
