; extends

; Neovim does not highlight by the locals query. ftdetect/koka.lua defines these predicates, which do.
((identifier) @variable.parameter
  (#koka-parameter? @variable.parameter))

([function: (identifier)] @function.method
  (#koka-operation? @function.method))
