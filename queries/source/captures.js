// @ts-check

/**
 * The capture names for each role in this folder's queries: the standard one, Neovim's and Helix's.
 *
 * tree-sitter-highlight matches the parts of a name in any order, so a standard name never has the
 * name of another class as a later part: `keyword.function` could be coloured as a function.
 *
 * @type {Record<string, string[]>}
 */
export default {
  'variable': ['variable', 'variable', 'variable'],
  'wildcard': ['variable.wildcard', 'character.special', 'comment.unused'],
  'parameter': ['variable.parameter', 'variable.parameter', 'variable.parameter'],
  'field': ['property', 'variable.member', 'variable.other.member'],
  'builtin-variable': ['variable.builtin', 'variable.builtin', 'variable.builtin'],
  'module': ['module', 'module', 'namespace'],
  'attribute': ['attribute', 'attribute', 'attribute'],

  'function': ['function', 'function', 'function'],
  'call': ['function.call', 'function.call', 'function'],
  'operation': ['function.operation', 'function.method', 'function.special'],
  'builtin-function': ['function.builtin', 'function.builtin', 'function.builtin'],

  'constructor': ['constructor', 'constructor', 'constructor'],
  'type': ['type', 'type', 'type'],
  'builtin-type': ['type.builtin', 'type.builtin', 'type.builtin'],
  'type-variable': ['type.parameter', 'type.parameter', 'type.parameter'],
  'effect': ['type.effect', 'type.effect', 'type.effect'],

  'boolean': ['constant.builtin', 'boolean', 'constant.builtin.boolean'],
  'builtin-constant': ['constant.builtin', 'constant.builtin', 'constant.builtin'],
  'integer': ['number', 'number', 'constant.numeric.integer'],
  'float': ['number', 'number.float', 'constant.numeric.float'],
  'character': ['string.special', 'character', 'constant.character'],
  'string': ['string', 'string', 'string'],
  'escape': ['string.escape', 'string.escape', 'constant.character.escape'],
  'line-comment': ['comment', 'comment @spell', 'comment.line'],
  'block-comment': ['comment', 'comment @spell', 'comment.block'],
  'directive': ['keyword.directive', 'keyword.directive', 'keyword.directive'],

  'keyword': ['keyword', 'keyword', 'keyword'],
  'binding-keyword': ['keyword.declaration', 'keyword', 'keyword.storage'],
  'function-keyword': ['keyword.declaration', 'keyword.function', 'keyword.function'],
  'type-keyword': ['keyword.declaration', 'keyword.type', 'keyword.storage.type'],
  'import-keyword': ['keyword.import', 'keyword.import', 'keyword.control.import'],
  'conditional-keyword': ['keyword.conditional', 'keyword.conditional', 'keyword.control.conditional'],
  'return-keyword': ['keyword.return', 'keyword.return', 'keyword.control.return'],
  'effect-keyword': ['keyword.effect', 'keyword.exception', 'keyword.control.exception'],
  'modifier': ['keyword.modifier', 'keyword.modifier', 'keyword.storage.modifier'],

  'operator': ['operator', 'operator', 'operator'],
  'delimiter': ['punctuation.delimiter', 'punctuation.delimiter', 'punctuation.delimiter'],
  'bracket': ['punctuation.bracket', 'punctuation.bracket', 'punctuation.bracket'],

  'scope': ['local.scope', 'local.scope', 'local.scope'],
  'reference': ['local.reference', 'local.reference', 'local.reference'],
  'definition-value': ['local.definition-value'],
  'parameter-definition': ['local.definition', 'local.definition.parameter', 'local.definition.variable.parameter'],
  'operation-definition': ['local.definition', 'local.definition.method', 'local.definition.function.special'],
  'variable-definition': ['local.definition', 'local.definition.var', 'local.definition.variable'],
};
