if !exists('b:did_indent')
  let b:did_indent = 1
  let b:undo_indent = 'setlocal indentexpr<'
  setlocal indentexpr=7
endif
