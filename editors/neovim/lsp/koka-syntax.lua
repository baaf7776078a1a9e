-- Change it with `vim.lsp.config('koka-syntax', { … })`. ftdetect/koka.lua enables it.

return {
  cmd = { 'koka-syntax', 'server' },
  filetypes = { 'koka' },
  root_dir = function(buffer, on_dir)
    require('koka.server').find_workspace(buffer, on_dir)
  end,
  -- That is what Koka's own server counts in, and Neovim warns if two servers of a buffer differ.
  capabilities = { general = { positionEncodings = { 'utf-16' } } },
}
