// @ts-check
// Enter indents after a head, such as `fun f()` or `match x`, and otherwise keeps the line's column.
// The editor shows a rule only the line and the one above it, with the brackets in strings and comments removed.

/**
 * @typedef {object} EnterRule
 * @property {RegExp} beforeText the line up to the cursor
 * @property {RegExp} [previousLineText]
 * @property {boolean} indents
 */

const {raw} = String;

/** @param {string} choices whole words, with a space between them */
const word = choices => raw`(?<![\w'/-])(?:${choices.replaceAll(' ', '|')})(?![\w'/-])`;

/** @type {(depth: number) => string} */
const brackets = depth => raw`\((?:[^()]${depth > 1 ? `|${brackets(depth - 1)}` : ''})*\)`;

// No text fits two of the choices in a repetition, and the line's length is bounded, so a match cannot take long.
const START = raw`^(?=.{0,400}$)\s*(?!\s)`;
const END = raw`\s*(?://.*)?$`;
const STRING = raw`"(?:[^"\\]|\\.)*"`;
const CODE = raw`(?:${STRING}|'\\?"'|(?!//|'\\?"')[^"])*?`;
const BRACKETS = brackets(5);
/** Code in which every bracket is closed, and no branch or rule starts. */
const OPERAND = raw`(?:${STRING}|${BRACKETS}|(?!//|->|${word('then else return')})[^"(){}])+?`;

const NAME = raw`[\w@'/?-]+`;
const ANGLES = '<(?:[^<>]|<[^<>]*>)*>';
const TYPE = raw`(?:${BRACKETS}|${ANGLES}|${NAME}(?![\w@'/?-])(?:${ANGLES})?(?!<))`;
/** An effect and a type. A third word would be the start of the body. */
const RESULT = raw`:\s*${TYPE}(?:\s*${TYPE})?(?:\s*->\s*${TYPE}(?:\s*${TYPE})?)*`;
const SIGNATURE = raw`\s*(?:${NAME})?(?:\([^\w\s()]+\))?(?:${ANGLES})?\s*${BRACKETS}(?:\s*${RESULT})?`;
const MODIFIERS = raw`(?:[a-z]+(?:\(\w+\))?\s+)*`;
const EFFECT = raw`${MODIFIERS}${word('effect')}(?!.*${word('fun ctl val')})[^{}]*?`;

/** Each is the end of a line whose body is still to come. */
const HEADS = [
  raw`${CODE}(?:[^$%&*+~!\\^#=.:|<>?-]=|:=|->|<-)`,
  CODE + word('then else handler with finally initially'),
  CODE + word('handler handle') + raw`\s*(?:${ANGLES}|${BRACKETS})`,
  CODE + word('handle') + raw`\s+${NAME}`,
  CODE + word('fun fn ctl extern') + SIGNATURE,
  CODE + word('with') + raw`\s+return` + SIGNATURE,
  CODE + word('match if elif') + OPERAND,
  raw`(?!.*${word('with')})${CODE}${word('mask')}(?:\s+behind)?${ANGLES}`,
  raw`${MODIFIERS}${word('type')}[^{}]*?`,
  raw`${MODIFIERS}${word('struct')}[^{}()]*?`,
  raw`${MODIFIERS}extern\s+import`,
  EFFECT,
];

/** @param {string} code */
const line = code => new RegExp(START + code + END);

/** An operation looks like a function's head, so it is known by the line above it. */
const OPERATION = raw`${MODIFIERS}(?:${word('fun ctl')}${SIGNATURE}|val\s+${NAME}\s*${RESULT})`;

/**
 * The first rule that matches counts.
 *
 * @type {EnterRule[]}
 */
export const ENTER_RULES = [
  {beforeText: line(raw`(?://|/\*|\*\s).*`), indents: false},
  {beforeText: line(raw`${MODIFIERS}effect\s+${OPERATION}`), indents: false},
  {beforeText: line(raw`(?<=\s)${OPERATION}`), previousLineText: line(raw`${EFFECT}\{?`), indents: false},
  {beforeText: line(raw`(?<=\s)${OPERATION}`), previousLineText: line(raw`(?<=\s)${OPERATION}`), indents: false},
  ...HEADS.map(head => ({beforeText: line(head), indents: true})),
];
