// @ts-check

/** @typedef {GrammarSymbols<string>} Symbols */
/** @typedef {Record<string, ($: Symbols) => RuleOrLiteral>} Rules */

/**
 * @param {RuleOrLiteral} item
 * @returns {SeqRule} one or more items with commas between them
 */
export const commaSeparated = item => seq(item, repeat(seq(',', item)));

/**
 * @param {RuleOrLiteral} open
 * @param {RuleOrLiteral} item
 * @param {RuleOrLiteral} close
 * @returns {SeqRule} a bracketed list, which may be empty or end in a comma
 */
export const list = (open, item, close) => seq(openList(open, item), close);

/**
 * The same list for places where parsing spends its time. A repetition costs two reductions an
 * item, so the first items are spelt out.
 *
 * @param {RuleOrLiteral} open
 * @param {RuleOrLiteral} item
 * @param {RuleOrLiteral} close
 * @param {number} count how many items to spell out
 * @returns {SeqRule} a bracketed list, which may be empty or end in a comma
 */
export const unrolledList = (open, item, close, count) => {
  /** @type {RuleOrLiteral} */
  let rest = seq(commaSeparated(item), optional(','));
  for (let spelt = 1; spelt < count; spelt++) rest = seq(item, optional(seq(',', optional(rest))));
  return seq(open, optional(rest), close);
};

/**
 * Any number of items, for half the reductions of a repetition or fewer: it repeats a group of them.
 *
 * @param {RuleOrLiteral} item
 * @param {number} size of a group
 * @param {RuleOrLiteral} last what may follow the items
 * @returns {SeqRule} the items, and then perhaps `last`
 */
export const grouped = (item, size, last) => {
  /** @type {RuleOrLiteral} */
  let rest = optional(last);
  for (let spelt = 1; spelt < size; spelt++) rest = choice(optional(last), seq(item, rest));
  return seq(repeat(seq(...Array(size).fill(item))), rest);
};

/**
 * A list up to its closing bracket. The parser has a copy of a rule's states for each place where
 * the rule can end. As a hidden rule of its own, this part ends in one place and has one copy.
 *
 * @param {RuleOrLiteral} open
 * @param {RuleOrLiteral} item
 * @returns {SeqRule} the bracket and the items
 */
export const openList = (open, item) => seq(open, optional(seq(commaSeparated(item), optional(','))));

/**
 * @param {Symbols} $
 * @returns {SeqRule} `: type`
 */
export const typeAnnotation = $ => seq(':', field('type', $.type));

/**
 * The semicolon ends an item instead of starting the next, so that an item and the comments after
 * it form one subtree, which an incremental parse can reuse whole.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 * @returns {ChoiceRule} an item and its semicolon, or a semicolon alone
 */
export const terminated = ($, item) => choice(
  seq(optional(item), choice($._layout_semicolon, ';')),
  seq(item, choice($._omitted_semicolon, $._unwind)),
  prec(-1, seq(item, $._unmatched_brace)),
);

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 * @returns {SeqRule} items with semicolons between them
 */
export const items = ($, item) => seq(repeat(terminated($, item)), optional(item));

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} an inserted or a written brace
 */
export const openBrace = $ => choice($._layout_open, alias($._open_brace, '{'));

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 * @returns {SeqRule} braces up to the closing one, for the same purpose as `openList`
 */
export const openBraces = ($, item) => seq(openBrace($), items($, item));

/**
 * @param {Symbols} $
 * @returns {ChoiceRule} either kind of brace, since either closes either
 */
export const closeBrace = $ => choice($._layout_close, alias($._close_brace, '}'));

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 * @returns {SeqRule} items between written or inserted braces
 */
export const braced = ($, item) => seq(openBraces($, item), closeBrace($));

/**
 * A block that no construct takes is never valid Koka. Accepting one as an item gives error
 * recovery a place for the body of a half-typed line, so the enclosing block stays open.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} item
 * @returns {ChoiceRule} the item, or a block in its place
 */
export const orStrayBlock = ($, item) => choice(item, $.block);

/**
 * The scanner never produces `_absent_body`. It lets recovery complete a line such as `match x`
 * with one MISSING node.
 *
 * @param {Symbols} $
 * @param {SymbolRule<string>} body
 * @returns {FieldRule} a body in braces that must be there
 */
export const requiredBody = ($, body) => field('body', choice(body, alias($._absent_body, body)));

/**
 * After an error the scanner closes brackets with `_unwind`: see src/scanner/recovery.h. Whatever
 * can end an inner expression takes it, so that those places still share their parse states.
 *
 * @param {Symbols} $
 * @param {string} token
 * @returns {ChoiceRule} the token, or what stands for it during recovery
 */
export const closer = ($, token) => choice(token, $._unwind);
