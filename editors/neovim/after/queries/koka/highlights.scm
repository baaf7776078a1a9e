; extends

; Neovim does not highlight by the locals query. plugin/koka.lua defines this predicate, which does.
((identifier) @variable.parameter
  (#koka-parameter? @variable.parameter))
