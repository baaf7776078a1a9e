vim.g.current_compiler = 'koka-syntax'

vim.cmd([[
  CompilerSet makeprg=koka-syntax\ check\ %:S
  CompilerSet errorformat=%f:%l:%v:\ %trror:\ %m,%f:%l:%v:\ %tarning:\ %m
]])
