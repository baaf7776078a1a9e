// Koka's layout rule, and the lexemes that a regular expression cannot recognize.
//
// The scanner runs before every token. Most of the time it looks at a character or two and leaves
// the token to the generated lexer. It has work in three places:
//
// - In a gap: white space that holds a line break or a comment. It looks through the gap once, at
//   the next lexeme, and then hands out in order the closing braces of a dedent, the comments, and
//   one token that ends the gap: an opening brace, a semicolon or a hidden note (layout.h).
// - At a lexeme that it must either produce or remember (lexemes.h).
// - Inside a string (strings.h).
//
// Tree-sitter keeps a scanner's state only when it returns a token. A note is a hidden extra
// that exists to carry a change of state, such as "the next lexeme is an operator that ends its
// line". With notes the rule needs no help from the parser, so it holds during error recovery too
// (recovery.h). Only the commonest note, for a comma after an expression, is left to the parser.

#include "scanner/layout.h"
#include "scanner/lexemes.h"
#include "scanner/recovery.h"
#include "scanner/state.h"
#include "scanner/strings.h"
#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

#include <string.h>

void *tree_sitter_koka_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_koka_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_koka_external_scanner_serialize(void *payload, char *buffer) {
    const Scanner *scanner = payload;
    unsigned length = state_size(scanner->depth);
    memcpy(buffer, &scanner->state, length);
    return length;
}

void tree_sitter_koka_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
    Scanner *scanner = payload;
    if (length < state_size(0)) {
        scanner->depth = 0;
        memset(&scanner->state, 0, state_size(0));
    } else {
        scanner->depth = (length - state_size(0)) / sizeof(Context);
        memcpy(&scanner->state, buffer, length);
    }
}

bool tree_sitter_koka_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    Scanner *scanner = payload;
    scanner->lexer = lexer;
    scanner->valid = valid;

    if (has(scanner, OWES_SEMICOLON | OWES_CLOSE)) return repay_boundary(scanner);
    if (has(scanner, IN_RAW_STRING)) return scan_in_raw_string(scanner);
    if (has(scanner, IN_STRING)) {
        if (!at_line_end(lexer)) return scan_in_string(scanner);
        clear(scanner, IN_STRING); // left open; the gap that follows records this
    }
    if (has(scanner, RUN_ENDS)) return end_run(scanner);
    if (has(scanner, IN_GAP)) return continue_gap(scanner);

    if (!has(scanner, STARTED)) {
        if (is_white(lexer->lookahead) || lexer->lookahead == '/' || lexer->lookahead == '#') {
            return scan_first_white(scanner);
        }
        set(scanner, STARTED);
    }

    lexer->mark_end(lexer);
    while (is_blank(lexer->lookahead)) skip(lexer);
    if (at_line_end(lexer)) return enter_gap(scanner, false);
    if (lexer->lookahead != '/') return scan_lexeme(scanner);

    advance(lexer);
    return at_comment_after_slash(lexer) ? enter_gap(scanner, true) : note_if_line_continues(scanner);
}
