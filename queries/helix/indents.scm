; Generated from queries/source by scripts/generate.

; The body is there.
((_ . _ @outdent) @_construct
  (#not-match? @outdent "\\n")
  (#same-line? @outdent @_construct)
  (#match? @_construct "\\n *[^ \\r\\n]")
  (#not-match? @_construct "^[ {]|^(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+ *[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))|^([^\\n]*[ (\\[,=])?r(\"[^\"\\n]*|#+\"([^\"\\n]|\"[^#\\n])*\"?)\\n|^r#*\"")
  (#not-kind-eq? @_construct "source_file")
  (#not-kind-eq? @_construct "ERROR"))

((_ . _ @outdent body: (_) @_body .) @_construct
  (#not-match? @outdent "\\n")
  (#same-line? @outdent @_construct)
  (#match? @_body "^ "))

; The body, an operand or a closing bracket is to come.
((_
  .
  _ @outdent
  [
    (MISSING) @_missing
    (_ (MISSING) @_missing .)
    (_ (_ (MISSING) @_missing .) .)
    (_ (_ (_ (MISSING) @_missing .) .) .)
    (_ (_ (_ (_ (MISSING) @_missing .) .) .) .)
  ]
  .) @_construct
  (#not-match? @outdent "\\n")
  (#same-line? @outdent @_construct)
  (#not-match? @_construct "^[ {]")
  (#not-kind-eq? @_construct "source_file")
  (#not-kind-eq? @_missing "\""))

; The same, where the parser has set some of the line aside. Two outdents on one line would add up.
((_ (ERROR) @outdent .)
  (#not-match? @outdent "\\n")
  (#match? @outdent "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$"))

(((ERROR) @outdent . (_) @_next)
  (#not-match? @outdent "\\n")
  (#match? @outdent "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$")
  (#not-same-line? @outdent @_next))

; In `let x = 1` the parser may set aside only `let x =`, so what follows on the line decides.
(((ERROR) @outdent . (_) @_next)
  (#not-match? @outdent "\\n")
  (#match? @outdent "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$")
  (#match? @_next "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\")*[)\\]}])*[)\\]}])*[)\\]}])*[)\\]}])*$|[^a-zA-Z0-9_'\")\\]};]$|^/[/*]|\\n")
  (#same-line? @outdent @_next))

; Helix does not see an error that is a lone bracket, only the block around it.
((block) @outdent
  (#match? @outdent "^ +[(\\[]$"))

((ERROR) @indent
  (#match? @indent "^[^\\n]*([^,\\s]|[(\\[][^\\n]*,) *\\r?\\n+$"))

((_ [(identifier) @outdent (constructor_identifier) @outdent (_ . _ @outdent)] . (ERROR) @_error) @_construct
  (#not-match? @outdent "\\n")
  (#match? @_error "^[^\\s\\])},][^\\n]*$")
  (#match? @_error "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\")*[)\\]}])*[)\\]}])*[)\\]}])*[)\\]}])*$|[^a-zA-Z0-9_'\")\\]};]$")
  (#not-match? @_construct "^[^\\n=(\\[{]*= *[(\\[]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\")*[)\\]}])*[)\\]}])*[)\\]}])*[)\\]]$")
  (#same-line? @outdent @_error))

((ERROR _ @outdent . ["(" "["] @_bracket) @_error
  (#match? @_error "\\n *[^ \\r\\n]")
  (#not-match? @outdent "\\n")
  (#same-line? @outdent @_bracket))

((ERROR _ @outdent . _ . ["(" "["] @_bracket) @_error
  (#match? @_error "\\n *[^ \\r\\n]")
  (#not-match? @outdent "\\n")
  (#same-line? @outdent @_bracket))

((ERROR _ @outdent . _ . _ . ["(" "["] @_bracket) @_error
  (#match? @_error "\\n *[^ \\r\\n]")
  (#not-match? @outdent "\\n")
  (#same-line? @outdent @_bracket))

((ERROR _ @outdent . _ . _ . _ . ["(" "["] @_bracket) @_error
  (#match? @_error "\\n *[^ \\r\\n]")
  (#not-match? @outdent "\\n")
  (#same-line? @outdent @_bracket))

((ERROR _ @outdent . _ . _ . _ . _ . ["(" "["] @_bracket) @_error
  (#match? @_error "\\n *[^ \\r\\n]")
  (#not-match? @outdent "\\n")
  (#same-line? @outdent @_bracket))

((ERROR ["(" "["] @outdent) @_error
  (#match? @_error "\\n *[^ \\r\\n]"))

((ERROR "fn" @outdent . (parameters) .) @_error
  (#match? @_error "\\n *[^ \\r\\n]"))

((ERROR "," @outdent . "fn" . (parameters) .) @_error
  (#match? @_error "\\n *[^ \\r\\n]"))

((_ body: (_ (ERROR) @outdent) @_body)
  (#not-kind-eq? @_body "block")
  (#not-match? @outdent "\\n")
  (#match? @outdent "[^ ]")
  (#match? @outdent "^([^=>]|[^=-]>|[<>!=]=)*$|(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\"|[(\\[{]([^\\n\"()\\[\\]{}]|\"[^\\n\"]*\")*[)\\]}])*[)\\]}])*[)\\]}])*[)\\]}])*$|[^a-zA-Z0-9_'\")\\]};]$"))

; Complete as they stand, but hardly ever meant to be.
([
  (effect_declaration . _ @outdent !body)
  (handle_expression . _ @outdent !body)
  (handler_expression . _ @outdent !body)
  (struct_declaration . _ @outdent !fields)
  (type_declaration . _ @outdent !body)
  (with_statement . _ @outdent !value)
]
  (#not-match? @outdent "\\n"))

((_ . _ @outdent [(handler_expression) (handle_expression)] @_handler .) @_construct
  (#not-match? @outdent "\\n")
  (#same-line? @outdent @_construct)
  (#match? @_handler "^((named|override|scoped|handler?|<[^\\n]*>) ?)+([a-z-]+|\\([^\\n]*\\))?$")
  (#not-match? @_construct "^[ {]"))

; The line starts in the middle of a construct.
((_ ["then" "->" "="] @outdent . (_) @_rest)
  (#match? @_rest "^( |$)|^([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)([ \\r]*(//[^\\n]*)?\\n)+|^[^\\n]*(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$"))

((call_expression "." @outdent (_) @_rest .)
  (#match? @_rest "^( |$)|^([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)([ \\r]*(//[^\\n]*)?\\n)+|^[^\\n]*(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$"))

((call_expression receiver: (_ "." @outdent) "." @_dot (_) @_rest .)
  (#match? @_rest "^( |$)|^([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)([ \\r]*(//[^\\n]*)?\\n)+|^[^\\n]*(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$")
  (#same-line? @outdent @_dot))

((_ (_ "." @outdent) . (ERROR) @_error)
  (#match? @_error "^[^\\s\\])},][^\\n]*$")
  (#same-line? @outdent @_error))

((call_expression
  [
    (_ [")" "]" "}"] @outdent.always .)
    (_ (_ [")" "]" "}"] @outdent.always .) .)
  ]
  (_) @_rest
  .)
  (#match? @_rest "^[^\\n]*((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)$")
  (#same-line? @outdent.always @_rest))

((_
  (dot_expression receiver: [
    (_ [")" "]" "}"] @outdent.always .)
    (_ (_ [")" "]" "}"] @outdent.always .) .)
  ])
  .
  (ERROR) @_error)
  (#match? @_error "^[^\\s\\])},][^\\n]*$")
  (#same-line? @outdent.always @_error))

((_ parameters: (parameters ")" @outdent) body: (_) @_rest)
  (#match? @_rest "^( |$)"))

((source_file (_) @indent)
  (#match? @indent "^(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {2}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {2}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))")
  (#match? @indent "(^|\\n)(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {2}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {2}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))[^\\n]*$")
  (#not-match? @indent "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) |(^|\\n)([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*[a-zA-Z0-9)\\]}\"]([ \\r]*(//[^\\n]*)?\\n)+( {16})* {2}([a-df-su-zA-Z(\\[\"]|e[^l]|t[^h])"))

((source_file (_) @align @anchor @extend)
  (#match? @align "^([^\\n]*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))+[^\\n]*$")
  (#not-match? @align "\\n(( {16})* {0}|( {16})* {2})[^ \\n][^\\n]*$|\\n *[\\])}]|(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) "))

((_ (_) @indent) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {2}[^ ]")
  (#match? @indent "^(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {4}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {4}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))")
  (#match? @indent "(^|\\n)(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {4}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {4}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))[^\\n]*$")
  (#not-match? @indent "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) |(^|\\n)([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*[a-zA-Z0-9)\\]}\"]([ \\r]*(//[^\\n]*)?\\n)+( {16})* {4}([a-df-su-zA-Z(\\[\"]|e[^l]|t[^h])"))

((_ (_) @align @anchor @extend) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {2}[^ ]")
  (#match? @align "^([^\\n]*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))+[^\\n]*$")
  (#not-match? @align "\\n(( {16})* {2}|( {16})* {4})[^ \\n][^\\n]*$|\\n *[\\])}]|(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) "))

((_ (_) @indent) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {4}[^ ]")
  (#match? @indent "^(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {6}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {6}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))")
  (#match? @indent "(^|\\n)(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {6}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {6}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))[^\\n]*$")
  (#not-match? @indent "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) |(^|\\n)([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*[a-zA-Z0-9)\\]}\"]([ \\r]*(//[^\\n]*)?\\n)+( {16})* {6}([a-df-su-zA-Z(\\[\"]|e[^l]|t[^h])"))

((_ (_) @align @anchor @extend) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {4}[^ ]")
  (#match? @align "^([^\\n]*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))+[^\\n]*$")
  (#not-match? @align "\\n(( {16})* {4}|( {16})* {6})[^ \\n][^\\n]*$|\\n *[\\])}]|(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) "))

((_ (_) @indent) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {6}[^ ]")
  (#match? @indent "^(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {8}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {8}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))")
  (#match? @indent "(^|\\n)(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {8}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {8}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))[^\\n]*$")
  (#not-match? @indent "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) |(^|\\n)([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*[a-zA-Z0-9)\\]}\"]([ \\r]*(//[^\\n]*)?\\n)+( {16})* {8}([a-df-su-zA-Z(\\[\"]|e[^l]|t[^h])"))

((_ (_) @align @anchor @extend) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {6}[^ ]")
  (#match? @align "^([^\\n]*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))+[^\\n]*$")
  (#not-match? @align "\\n(( {16})* {6}|( {16})* {8})[^ \\n][^\\n]*$|\\n *[\\])}]|(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) "))

((_ (_) @indent) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {8}[^ ]")
  (#match? @indent "^(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {10}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {10}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))")
  (#match? @indent "(^|\\n)(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {10}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {10}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))[^\\n]*$")
  (#not-match? @indent "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) |(^|\\n)([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*[a-zA-Z0-9)\\]}\"]([ \\r]*(//[^\\n]*)?\\n)+( {16})* {10}([a-df-su-zA-Z(\\[\"]|e[^l]|t[^h])"))

((_ (_) @align @anchor @extend) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {8}[^ ]")
  (#match? @align "^([^\\n]*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))+[^\\n]*$")
  (#not-match? @align "\\n(( {16})* {8}|( {16})* {10})[^ \\n][^\\n]*$|\\n *[\\])}]|(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) "))

((_ (_) @indent) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {10}[^ ]")
  (#match? @indent "^(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {12}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {12}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))")
  (#match? @indent "(^|\\n)(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {12}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {12}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))[^\\n]*$")
  (#not-match? @indent "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) |(^|\\n)([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*[a-zA-Z0-9)\\]}\"]([ \\r]*(//[^\\n]*)?\\n)+( {16})* {12}([a-df-su-zA-Z(\\[\"]|e[^l]|t[^h])"))

((_ (_) @align @anchor @extend) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {10}[^ ]")
  (#match? @align "^([^\\n]*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))+[^\\n]*$")
  (#not-match? @align "\\n(( {16})* {10}|( {16})* {12})[^ \\n][^\\n]*$|\\n *[\\])}]|(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) "))

((_ (_) @indent) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {12}[^ ]")
  (#match? @indent "^(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {14}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {14}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))")
  (#match? @indent "(^|\\n)(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {14}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {14}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))[^\\n]*$")
  (#not-match? @indent "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) |(^|\\n)([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*[a-zA-Z0-9)\\]}\"]([ \\r]*(//[^\\n]*)?\\n)+( {16})* {14}([a-df-su-zA-Z(\\[\"]|e[^l]|t[^h])"))

((_ (_) @align @anchor @extend) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {12}[^ ]")
  (#match? @align "^([^\\n]*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))+[^\\n]*$")
  (#not-match? @align "\\n(( {16})* {12}|( {16})* {14})[^ \\n][^\\n]*$|\\n *[\\])}]|(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) "))

((_ (_) @indent) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {14}[^ ]")
  (#match? @indent "^(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {0}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {0}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))")
  (#match? @indent "(^|\\n)(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {0}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {0}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))[^\\n]*$")
  (#not-match? @indent "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) |(^|\\n)([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*[a-zA-Z0-9)\\]}\"]([ \\r]*(//[^\\n]*)?\\n)+( {16})* {0}([a-df-su-zA-Z(\\[\"]|e[^l]|t[^h])"))

((_ (_) @align @anchor @extend) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {14}[^ ]")
  (#match? @align "^([^\\n]*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))+[^\\n]*$")
  (#not-match? @align "\\n(( {16})* {14}|( {16})* {0})[^ \\n][^\\n]*$|\\n *[\\])}]|(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) "))

((_ (_) @indent) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {16}[^ ]")
  (#match? @indent "^(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {2}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {2}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))")
  (#match? @indent "(^|\\n)(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+( {16})* {2}[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+( {16})* {2}((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))[^\\n]*$")
  (#not-match? @indent "(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) |(^|\\n)([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*[a-zA-Z0-9)\\]}\"]([ \\r]*(//[^\\n]*)?\\n)+( {16})* {2}([a-df-su-zA-Z(\\[\"]|e[^l]|t[^h])"))

((_ (_) @align @anchor @extend) @_body
  (#match? @_body "^(\\{([ \\r]*(//[^\\n]*)?\\n)+)?( {16})* {16}[^ ]")
  (#match? @align "^([^\\n]*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))+[^\\n]*$")
  (#not-match? @align "\\n(( {16})* {0}|( {16})* {2})[^ \\n][^\\n]*$|\\n *[\\])}]|(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) "))

; Short enough for Helix to reach the first line.
((_ . ["(" "["] . (_) @anchor [")" "]"] @_closer .) @align
  (#match? @align "^[^\\n]*(\\n[^\\n]*){1,3}$")
  (#match? @_closer ".")
  (#match? @align "^(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+ *[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))")
  (#not-match? @align "\\n *[\\])}]"))

((_ . _ @_first [(binary_expression) (call_expression) (dot_expression) (if_expression)] @align @anchor .)
  (#match? @align "^[^\\n]*(\\n[^\\n]*){1,3}$")
  (#match? @align "^([^\\n]*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))+[^\\n]*$")
  (#not-match? @align "\\n *[\\])}]|(((?-u:\\b)(then|else|handler|fn ?\\(([^()\\n]|\\([^()\\n]*\\))*\\)( ?:[^\\n{}]*)?|match [^\\n{}]*)|=|->|<-)|([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=))$|\\n$|\\n *then [^\\n]*$|^([a-z]+ )*(fun|ctl|extern|match) ")
  (#not-match? @_first "^[({\\[]$")
  (#same-line? @_first @align)
  (#not-kind-eq? @_first "line_comment"))

((function_declaration (MISSING) .) @align @anchor @extend
  (#match? @align "^[^\\n]*(\\n[^\\n]*){1,3}$")
  (#match? @align "\\n *:[^\\n]*$")
  (#not-match? @align "\\n *[\\])}]"))

((block_comment) @align @anchor @extend
  (#match? @align "\\n(  )* [^ \\n][^\\n]*$"))

; Braces hold the line after them even while they are open.
((_ . "{") @indent
  (#match? @indent "^\\{([ \\r]*(//[^\\n]*)?\\n)+(?s:.*)\\n$|^\\{([ \\r]*(//[^\\n]*)?\\n)+$|\\n *\\}$"))

((_ . "{" "}" @outdent .) @_braces
  (#match? @_braces "\\n *\\}$")
  (#not-match? @_braces "^[^\\n]*\\n {2}[^ \\n](?s:.*)\\n {2}.$|^[^\\n]*\\n {4}[^ \\n](?s:.*)\\n {4}.$|^[^\\n]*\\n {6}[^ \\n](?s:.*)\\n {6}.$|^[^\\n]*\\n {8}[^ \\n](?s:.*)\\n {8}.$|^[^\\n]*\\n {10}[^ \\n](?s:.*)\\n {10}.$|^[^\\n]*\\n {12}[^ \\n](?s:.*)\\n {12}.$|^[^\\n]*\\n {14}[^ \\n](?s:.*)\\n {14}.$|^[^\\n]*\\n {16}[^ \\n](?s:.*)\\n {16}.$|^[^\\n]*\\n {18}[^ \\n](?s:.*)\\n {18}.$|^[^\\n]*\\n {20}[^ \\n](?s:.*)\\n {20}.$|^[^\\n]*\\n {22}[^ \\n](?s:.*)\\n {22}.$|^[^\\n]*\\n {24}[^ \\n](?s:.*)\\n {24}.$|^[^\\n]*\\n {26}[^ \\n](?s:.*)\\n {26}.$|^[^\\n]*\\n {28}[^ \\n](?s:.*)\\n {28}.$|^[^\\n]*\\n {30}[^ \\n](?s:.*)\\n {30}.$|^[^\\n]*\\n {32}[^ \\n](?s:.*)\\n {32}.$"))

((_ . "{" . (_) @anchor) @align
  (#match? @align "^\\{ *[^\\s/][^\\n]*\\n+$"))

; A closing bracket on a line of its own, left of the items.
((_ . ["(" "["] [")" "]"] @outdent .) @indent
  (#match? @indent "\\n *[\\])]$")
  (#match? @indent "^(([^\\n/]|/[^\\n/]|\"[^\\n\"]*\")*([(\\[{,.+*%&^]|[^<\\n]-|[^*/\\n]/|\\|\\||[=!<>]=)([ \\r]*(//[^\\n]*)?\\n)+ *[^ \\r\\n]|[^\\n]*([ \\r]*(//[^\\n]*)?\\n)+ *((then|else|elif)([ ({\\r]|(?m:$))|[\\])}{,.|=:+*%&^>]|-[^0-9\\n]|/[^/*\\n]|[!<]=))")
  (#not-match? @indent "^[^\\n]*\\n {2}[^ \\n](?s:.*)\\n {2}.$|^[^\\n]*\\n {4}[^ \\n](?s:.*)\\n {4}.$|^[^\\n]*\\n {6}[^ \\n](?s:.*)\\n {6}.$|^[^\\n]*\\n {8}[^ \\n](?s:.*)\\n {8}.$|^[^\\n]*\\n {10}[^ \\n](?s:.*)\\n {10}.$|^[^\\n]*\\n {12}[^ \\n](?s:.*)\\n {12}.$|^[^\\n]*\\n {14}[^ \\n](?s:.*)\\n {14}.$|^[^\\n]*\\n {16}[^ \\n](?s:.*)\\n {16}.$|^[^\\n]*\\n {18}[^ \\n](?s:.*)\\n {18}.$|^[^\\n]*\\n {20}[^ \\n](?s:.*)\\n {20}.$|^[^\\n]*\\n {22}[^ \\n](?s:.*)\\n {22}.$|^[^\\n]*\\n {24}[^ \\n](?s:.*)\\n {24}.$|^[^\\n]*\\n {26}[^ \\n](?s:.*)\\n {26}.$|^[^\\n]*\\n {28}[^ \\n](?s:.*)\\n {28}.$|^[^\\n]*\\n {30}[^ \\n](?s:.*)\\n {30}.$|^[^\\n]*\\n {32}[^ \\n](?s:.*)\\n {32}.$")
  (#not-kind-eq? @indent "parameters"))

; Enter in the middle of a line.
([
  (declaration)
  (arguments)
  (block)
  (field_list)
  (handler_body)
  (if_expression)
  (lambda_expression)
  (match_body)
  (match_rule)
  (operation_clause)
  (return_clause)
  (with_statement)
] @indent
  (#not-match? @indent "\\n|^ "))

; Not as a first child, which may be an `@outdent`: on one node the two cancel.
((_ _ . [(list_expression) (parenthesized_expression) (tuple_expression)] @indent)
  (#not-match? @indent "\\n"))

; After a comma the bracket is an automatic pair's, and an element comes before it.
((_ [")" "]" "}"] @outdent .) @_brackets
  (#not-match? @_brackets "\\n|, *.$")
  (#match? @outdent "."))

; The anchor must be at the margin, where a body without braces and a top-level item start.
((block
  [
    (raw_string_literal) @align
    (_ (raw_string_literal) @align)
    (_ (_ (raw_string_literal) @align))
    (_ (_ (_ (raw_string_literal) @align)))
  ]) @anchor
  (#match? @anchor "^ "))

((match_body (match_rule
  [
    (raw_string_literal) @align
    (_ (raw_string_literal) @align)
    (_ (_ (raw_string_literal) @align))
    (_ (_ (_ (raw_string_literal) @align)))
  ])) @anchor
  (#match? @anchor "^ "))

((extern_body (_ (raw_string_literal) @align)) @anchor
  (#match? @anchor "^ "))

(source_file (value_declaration
  [
    (raw_string_literal) @align
    (_ (raw_string_literal) @align)
    (_ (_ (raw_string_literal) @align))
    (_ (_ (_ (raw_string_literal) @align)))
  ]) @anchor)

(source_file (_ body: (_ . "{"
  [
    (raw_string_literal) @align
    (_ (raw_string_literal) @align)
    (_ (_ (raw_string_literal) @align))
    (_ (_ (_ (raw_string_literal) @align)))
  ])) @anchor)

; One that is not closed ends with its line. Its missing quote starts the next, and can take that two steps out.
(raw_string_literal (MISSING) @outdent @outdent.always @extend)
