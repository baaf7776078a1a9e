// @ts-check

/**
 * Helix's indents query. It is a script because its regular expressions share parts, and because
 * some patterns are repeated for each column or depth.
 *
 * Helix gives a new line the indentation of an earlier line, plus the difference between the levels
 * of the two. That line is the nearest of the last four that has the same `@align` as the new one.
 * If there is none, the new line's own `@align` and level decide.
 *
 * A Koka item ends at its last lexeme, so no node of it holds the line that is typed next, and no
 * capture can reach that line. The query describes the earlier line instead:
 *
 * - A line that opens something is at level -1: its first node is an `@outdent`.
 * - A continuation one step right of its item is at level +1.
 * - Any other continuation has an `@align`, so that Helix passes over it.
 *
 * Helix rewrote its engine after 25.07. In the old one an `@outdent` covers every line of its node,
 * and an `@align` the first line too. Both read this query.
 */

const {raw} = String;

// Parts of lines

const CODE = raw`([^\n/]|/[^\n/]|"[^\n"]*")*`;
const GAP = raw`([ \r]*(//[^\n]*)?\n)+`;
const CONTINUING_START = raw`((then|else|elif)([ ({\r]|(?m:$))|[\])}{,.|=:+*%&^>]|-[^0-9\n]|/[^/*\n]|[!<]=)`;
const CONTINUING_END = raw`([(\[{,.+*%&^]|[^<\n]-|[^*/\n]/|\|\||[=!<>]=)`;
const ITEM_START = raw`([a-df-su-zA-Z(\["]|e[^l]|t[^h])`;
const LAMBDA_HEAD = raw`fn ?\(([^()\n]|\([^()\n]*\))*\)( ?:[^\n{}]*)?`;
const UNBRACKETED = raw`[^\n"()\[\]{}]|"[^\n"]*"`;
/** @type {(depth: number) => string} */
const balanced = depth => raw`(${UNBRACKETED}${depth > 0 ? raw`|[(\[{]${balanced(depth - 1)}[)\]}]` : ''})*`;
const HEAD_END = raw`((?-u:\b)(then|else|handler|${LAMBDA_HEAD}|match [^\n{}]*)|=|->|<-)`;

/**
 * @param {string} indent
 * @returns {string} a line, and the start of a continuation of it with that indentation
 */
const continued = indent =>
  raw`(${CODE}${CONTINUING_END}${GAP}${indent}[^ \r\n]|[^\n]*${GAP}${indent}${CONTINUING_START})`;

// What the whole text of a node is like

const HAS_SECOND_LINE = raw`\n *[^ \r\n]`;
const HAS_TWO_TO_FOUR_LINES = raw`^[^\n]*(\n[^\n]*){1,3}$`;
const SECOND_LINE_CONTINUES = `^${continued(' *')}`;
const ALL_LINES_CONTINUE = raw`^([^\n]*${CONTINUING_END}${GAP}|[^\n]*${GAP} *${CONTINUING_START})+[^\n]*$`;
const A_LINE_STARTS_WITH_CLOSER = raw`\n *[\])}]`;
const FIRST_LINE_ENDS_IN_RAW_STRING = raw`^([^\n]*[ (\[,=])?r("[^"\n]*|#+"([^"\n]|"[^#\n])*"?)\n`;
const ENDS_OPEN = `(${HEAD_END}|${CONTINUING_END})$`;
const HANDLER_HEAD = raw`^((named|override|scoped|handler?|<[^\n]*>) ?)+([a-z-]+|\([^\n]*\))?$`;
const STARTS_SOMETHING = raw`^[^\s\])},][^\n]*$`;
// What the parser could not read may be a whole statement in another language's words, such as `let x = 1`.
const NEEDS_MORE = raw`${ENDS_OPEN}|[(\[{]${balanced(4)}$|[^a-zA-Z0-9_'")\]};]$`;
const HAS_VALUE_IN_BRACKETS = raw`^[^\n=(\[{]*= *[(\[]${balanced(3)}[)\]]$`;
const HAS_NO_ARROW = raw`^([^=>]|[^=-]>|[<>!=]=)*$`;
// A body without braces starts with the indentation of its first item, and a missing one is empty.
const IS_BODY = '^[ {]';
const IS_INDENTED_OR_MISSING = '^( |$)';
const OPENS_ON_FIRST_LINE = raw`${IS_INDENTED_OR_MISSING}|^${CODE}${HEAD_END}${GAP}|^[^\n]*${ENDS_OPEN}`;
// After `then` an `else` is likely, so that line's column is kept.
const HAS_MORE_TO_COME = raw`${ENDS_OPEN}|\n$|\n *then [^\n]*$|^([a-z]+ )*(fun|ctl|extern|match) `;

/** @type {(predicate: string) => (capture: string, ...alternatives: string[]) => string} */
const textTest = predicate => (capture, ...alternatives) =>
  `\n  (#${predicate}? @${capture} ${JSON.stringify(alternatives.join('|'))})`;
const has = textTest('match');
const lacks = textTest('not-match');

/** @type {(capture: string) => string} */
const isOneLine = capture => lacks(capture, raw`\n`);

/**
 * @param {string} node
 * @param {number} levels
 * @param {(child: string) => string} wrap
 * @returns {string} the node, or one that holds it up to that many levels down
 */
function within(node, levels, wrap) {
  const depths = [node];
  while (depths.length <= levels) depths.push(wrap(depths[depths.length - 1]));
  return `[\n    ${depths.join('\n    ')}\n  ]`;
}

const UNFINISHED = within('(MISSING) @_missing', 4, child => `(_ ${child} .)`);
const ENDS_IN_CLOSER = within('(_ [")" "]" "}"] @outdent.always .)', 1, child => `(_ ${child} .)`);
const HOLDS_RAW_STRING = within('(raw_string_literal) @align', 3, child => `(_ ${child})`);

// After an anchor, `_` is the first child or the first named one, which may be on a later line.
const STARTS_CONSTRUCT = `${isOneLine('outdent')}\n  (#same-line? @outdent @_construct)`;

const ERROR_ENDS_OPEN = isOneLine('outdent') + has('outdent', ENDS_OPEN);

/**
 * @param {number} distance from the line's first node. Left open, it would take quadratic time on a long list.
 * @returns {string} the pattern for an open bracket that the parser has set aside
 */
const bracketSetAside = distance => `((ERROR _ @outdent .${' _ .'.repeat(distance)} ["(" "["] @_bracket) @_error${
  has('_error', HAS_SECOND_LINE)}${isOneLine('outdent')}
  (#same-line? @outdent @_bracket))
`;

const OPENING_LINES = `; The body is there.
((_ . _ @outdent) @_construct${STARTS_CONSTRUCT}${has('_construct', HAS_SECOND_LINE)}${
  lacks('_construct', IS_BODY, SECOND_LINE_CONTINUES, FIRST_LINE_ENDS_IN_RAW_STRING, '^r#*"')}
  (#not-kind-eq? @_construct "source_file")
  (#not-kind-eq? @_construct "ERROR"))

((_ . _ @outdent body: (_) @_body .) @_construct${STARTS_CONSTRUCT}${has('_body', '^ ')})

; The body, an operand or a closing bracket is to come.
((_
  .
  _ @outdent
  ${UNFINISHED}
  .) @_construct${STARTS_CONSTRUCT}${lacks('_construct', IS_BODY)}
  (#not-kind-eq? @_construct "source_file")
  (#not-kind-eq? @_missing "\\""))

; The same, where the parser has set some of the line aside. Two outdents on one line would add up.
((_ (ERROR) @outdent .)${ERROR_ENDS_OPEN})

(((ERROR) @outdent . (_) @_next)${ERROR_ENDS_OPEN}
  (#not-same-line? @outdent @_next))

; In \`let x = 1\` the parser may set aside only \`let x =\`, so what follows on the line decides.
(((ERROR) @outdent . (_) @_next)${ERROR_ENDS_OPEN}${has('_next', NEEDS_MORE, '^/[/*]', raw`\n`)}
  (#same-line? @outdent @_next))

; Helix does not see an error that is a lone bracket, only the block around it.
((block) @outdent${has('outdent', raw`^ +[(\[]$`)})

((ERROR) @indent${has('indent', raw`^[^\n]*([^,\s]|[(\[][^\n]*,) *\r?\n+$`)})

((_ [(identifier) @outdent (constructor_identifier) @outdent (_ . _ @outdent)] . (ERROR) @_error) @_construct${
  isOneLine('outdent')}${has('_error', STARTS_SOMETHING)}${has('_error', NEEDS_MORE)}${
  lacks('_construct', HAS_VALUE_IN_BRACKETS)}
  (#same-line? @outdent @_error))

${[0, 1, 2, 3, 4].map(bracketSetAside).join('\n')}
((ERROR ["(" "["] @outdent) @_error${has('_error', HAS_SECOND_LINE)})

((ERROR "fn" @outdent . (parameters) .) @_error${has('_error', HAS_SECOND_LINE)})

((ERROR "," @outdent . "fn" . (parameters) .) @_error${has('_error', HAS_SECOND_LINE)})

((_ body: (_ (ERROR) @outdent) @_body)
  (#not-kind-eq? @_body "block")${isOneLine('outdent')}${has('outdent', '[^ ]')}${
  has('outdent', HAS_NO_ARROW, NEEDS_MORE)})

; Complete as they stand, but hardly ever meant to be.
([
  (effect_declaration . _ @outdent !body)
  (handle_expression . _ @outdent !body)
  (handler_expression . _ @outdent !body)
  (struct_declaration . _ @outdent !fields)
  (type_declaration . _ @outdent !body)
  (with_statement . _ @outdent !value)
]${isOneLine('outdent')})

((_ . _ @outdent [(handler_expression) (handle_expression)] @_handler .) @_construct${STARTS_CONSTRUCT}${
  has('_handler', HANDLER_HEAD)}${lacks('_construct', IS_BODY)})

; The line starts in the middle of a construct.
((_ ["then" "->" "="] @outdent . (_) @_rest)${has('_rest', OPENS_ON_FIRST_LINE)})

((call_expression "." @outdent (_) @_rest .)${has('_rest', OPENS_ON_FIRST_LINE)})

((call_expression receiver: (_ "." @outdent) "." @_dot (_) @_rest .)${has('_rest', OPENS_ON_FIRST_LINE)}
  (#same-line? @outdent @_dot))

((_ (_ "." @outdent) . (ERROR) @_error)${has('_error', STARTS_SOMETHING)}
  (#same-line? @outdent @_error))

((call_expression
  ${ENDS_IN_CLOSER}
  (_) @_rest
  .)${has('_rest', raw`^[^\n]*${HEAD_END}$`)}
  (#same-line? @outdent.always @_rest))

((_
  (dot_expression receiver: ${ENDS_IN_CLOSER})
  .
  (ERROR) @_error)${has('_error', STARTS_SOMETHING)}
  (#same-line? @outdent.always @_error))

((_ parameters: (parameters ")" @outdent) body: (_) @_rest)${has('_rest', IS_INDENTED_OR_MISSING)})
`;

// A query cannot compare two columns, so each is tried. Those that are this far apart share a pattern.
const PERIOD = 16;

/** @type {(column: number) => string} */
const indentLike = column => `( {${PERIOD}})* {${column % PERIOD}}`;

/** @type {(last: number) => number[]} */
const evenColumnsTo = last => Array.from({length: last / 2}, (_, index) => 2 * index + 2);

/**
 * @param {string} body the kind of node that holds the items
 * @param {number} column of its items
 * @param {string} condition on the body
 * @returns {string} the patterns for an item whose last line is a continuation
 */
function continuedItems(body, column, condition) {
  const step = indentLike(column + 2);
  const hasBlockAtStep = raw`(^|\n)${CODE}[a-zA-Z0-9)\]}"]${GAP}${step}${ITEM_START}`;
  const isAtColumnOrStep = raw`\n(${indentLike(column)}|${step})[^ \n][^\n]*$`;
  return `((${body} (_) @indent)${condition && ` @_body${condition}`}${has('indent', `^${continued(step)}`)}${
    has('indent', raw`(^|\n)${continued(step)}[^\n]*$`)}${lacks('indent', HAS_MORE_TO_COME, hasBlockAtStep)})

((${body} (_) @align @anchor @extend)${condition && ` @_body${condition}`}${has('align', ALL_LINES_CONTINUE)}${
  lacks('align', isAtColumnOrStep, A_LINE_STARTS_WITH_CLOSER, HAS_MORE_TO_COME)})
`;
}

/** @type {(column: number) => string} */
const startsAtColumn = column => has('_body', raw`^(\{${GAP})?( {${PERIOD}})* {${column}}[^ ]`);

const CONTINUED_LINES = [
  continuedItems('source_file', 0, ''),
  ...evenColumnsTo(PERIOD).map(column => continuedItems('_', column, startsAtColumn(column))),
  `; Short enough for Helix to reach the first line.
((_ . ["(" "["] . (_) @anchor [")" "]"] @_closer .) @align${has('align', HAS_TWO_TO_FOUR_LINES)}${has('_closer', '.')}${
    has('align', SECOND_LINE_CONTINUES)}${lacks('align', A_LINE_STARTS_WITH_CLOSER)})

((_ . _ @_first [(binary_expression) (call_expression) (dot_expression) (if_expression)] @align @anchor .)${
  has('align', HAS_TWO_TO_FOUR_LINES)}${has('align', ALL_LINES_CONTINUE)}${
  lacks('align', A_LINE_STARTS_WITH_CLOSER, HAS_MORE_TO_COME)}${lacks('_first', '^[({\\[]$')}
  (#same-line? @_first @align)
  (#not-kind-eq? @_first "line_comment"))

((function_declaration (MISSING) .) @align @anchor @extend${has('align', HAS_TWO_TO_FOUR_LINES)}${
  has('align', raw`\n *:[^\n]*$`)}${lacks('align', A_LINE_STARTS_WITH_CLOSER)})

((block_comment) @align @anchor @extend${has('align', raw`\n(  )* [^ \n][^\n]*$`)})
`,
].join('\n');

const CLOSER_IS_UNDER_ITEMS = evenColumnsTo(32).map(column => raw`^[^\n]*\n {${column}}[^ \n](?s:.*)\n {${column}}.$`);

const BRACKETS = `; Braces hold the line after them even while they are open.
((_ . "{") @indent${has('indent', raw`^\{${GAP}(?s:.*)\n$`, raw`^\{${GAP}$`, raw`\n *\}$`)})

((_ . "{" "}" @outdent .) @_braces${has('_braces', raw`\n *\}$`)}${lacks('_braces', ...CLOSER_IS_UNDER_ITEMS)})

((_ . "{" . (_) @anchor) @align${has('align', raw`^\{ *[^\s/][^\n]*\n+$`)})

; A closing bracket on a line of its own, left of the items.
((_ . ["(" "["] [")" "]"] @outdent .) @indent${has('indent', raw`\n *[\])]$`)}${has('indent', SECOND_LINE_CONTINUES)}${
  lacks('indent', ...CLOSER_IS_UNDER_ITEMS)}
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
] @indent${lacks('indent', raw`\n`, '^ ')})

; Not as a first child, which may be an \`@outdent\`: on one node the two cancel.
((_ _ . [(list_expression) (parenthesized_expression) (tuple_expression)] @indent)${isOneLine('indent')})

; After a comma the bracket is an automatic pair's, and an element comes before it.
((_ [")" "]" "}"] @outdent .) @_brackets${lacks('_brackets', raw`\n`, ', *.$')}${has('outdent', '.')})
`;

const RAW_STRINGS = `; The anchor must be at the margin, where a body without braces and a top-level item start.
((block
  ${HOLDS_RAW_STRING}) @anchor${has('anchor', '^ ')})

((match_body (match_rule
  ${HOLDS_RAW_STRING})) @anchor${has('anchor', '^ ')})

((extern_body (_ (raw_string_literal) @align)) @anchor${has('anchor', '^ ')})

(source_file (value_declaration
  ${HOLDS_RAW_STRING}) @anchor)

(source_file (_ body: (_ . "{"
  ${HOLDS_RAW_STRING})) @anchor)

; One that is not closed ends with its line. Its missing quote starts the next, and can take that two steps out.
(raw_string_literal (MISSING) @outdent @outdent.always @extend)
`;

export default [OPENING_LINES, CONTINUED_LINES, BRACKETS, RAW_STRINGS].join('\n');
