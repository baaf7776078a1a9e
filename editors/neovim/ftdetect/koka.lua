vim.filetype.add({ extension = { kk = 'koka' } })
