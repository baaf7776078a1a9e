if !exists('b:did_ftplugin')
  let b:did_ftplugin = 1
  let b:undo_ftplugin = 'setlocal smartindent< commentstring<'
  setlocal smartindent commentstring=/*%s*/
endif
