-- Change it with `vim.lsp.config('koka-syntax', { … })`. lua/koka/server.lua starts it.

return {
  cmd = { 'koka-syntax', 'server' },
  filetypes = { 'koka' },
  root_markers = { '.git' },
  -- That is what Koka's own server counts in, and Neovim warns if two servers of a buffer differ.
  capabilities = { general = { positionEncodings = { 'utf-16' } } },
}
