; inherits: markdown

((fenced_code_block (code_fence_content) @injection.content) @_fence
  (#match? @_fence "^ *```[ \r]*\n")
  (#set! injection.language "koka")
  (#set! injection.include-unnamed-children))
