vim.treesitter.language.register('koka', 'kk')

-- For after/queries/koka/highlights.scm.
vim.treesitter.query.add_predicate('koka-parameter?', function(match, _, source, predicate)
  return require('koka.locals').is_parameter(match[predicate[2]][1], source)
end, { force = true })
