/**
 * @file Koka grammar for tree-sitter
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

import declarations from './grammar/declarations.js';
import effects from './grammar/effects.js';
import expressions from './grammar/expressions.js';
import externs from './grammar/externs.js';
import functions from './grammar/functions.js';
import lexemes, {RESERVED_WORDS} from './grammar/lexemes.js';
import patterns from './grammar/patterns.js';
import statements from './grammar/statements.js';
import targets from './grammar/targets.js';
import types from './grammar/types.js';

export default grammar({
  name: 'koka',

  // In the order of `enum Token` in src/scanner/state.h, which says what each one is.
  externals: $ => [
    $._absent_body,
    $._layout_open,
    $._layout_close,
    $._layout_semicolon,
    ';',
    $._omitted_semicolon,
    $._layout_run_end,
    $._layout_note,
    $._trailing_block_ahead,
    $._own_block_ahead,
    $._open_brace,
    $._close_brace,
    $.line_comment,
    $.block_comment,
    $.directive,
    $._string_open,
    $._string_close,
    $._raw_string_open,
    $._raw_string_close,
    $.string_content,
    $.escape_sequence,
    $.char_literal,
    $.operator,
    $._qualifier_segment,
    $._implicit_mark,
    $._modifier_word,
    $._fip_word,
    $._deprecated_visibility_word,
    $._deprecated_operation_word,
    $._lazy_before_match,
    $._ctx_before_operand,
    $._inject_before_angle,
    $._unwind,
    $._misplaced,
  ],

  extras: $ => [/[ \t\r\n]/, $.line_comment, $.block_comment, $.directive, $._layout_note],

  word: $ => $.identifier,

  reserved: {global: _ => RESERVED_WORDS},

  supertypes: $ => [
    $.declaration,
    $.statement,
    $.expression,
    $.primary_expression,
    $.pattern,
    $.type,
  ],

  // Every hidden rule costs a reduction each time that it is used. These cost none.
  inline: $ => [
    $._argument,
    $._body,
    $._literal,
    $._name,
    $._result,
    $._postfix_operand,
    $._type_name,
    $._unqualified_name,
    $._value_head,
  ],

  conflicts: $ => [
    // After `with`, only a later `<-` tells a pattern from an expression: `with (a, b) <- pairs`.
    // The parse forks at the keyword, since an incremental parse reuses nothing while it is forked.
    [$._with_binding, $._with_before_binder],
    // Nor does it reuse a node that was built in a fork. So whatever lacks its clauses has two equal
    // readings. Otherwise `handler` would be kept from `handler fun ask(`, and the mended clause
    // would become a declaration.
    [$.handler_expression, $._handler_without_clauses],
    [$._keywordless_handler, $._effect_without_clauses],
    [$.handle_expression, $._handle_without_clauses],
    // Only what follows `[…]` tells a list type from the function's body: see the rule.
    [$._function_result],
    // After a signature, `with` starts predicates in Koka 3.1.3 and the body in current Koka.
    [$._signature],
  ],

  rules: {
    ...statements, // first, because it holds the start rule
    ...declarations,
    ...functions,
    ...effects,
    ...externs,
    ...targets,
    ...expressions,
    ...patterns,
    ...types,
    ...lexemes,
  },
});
