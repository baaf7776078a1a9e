// The layout rule: what a gap between two lexemes inserts.
//
// A closing brace is empty, and comes after the lines of comment that are indented as far as its
// block. So a block ends at the last of those, or else at its last lexeme.
// An opening brace comes before the comments, so that the doc comment of a block's first item is
// inside the block.
// The token that ends a gap covers white space, at least the indentation. If it were empty, an
// editor that asks for the node at the start of the line would be given the enclosing block.

#ifndef KOKA_SCANNER_LAYOUT_H_
#define KOKA_SCANNER_LAYOUT_H_

#include "lookahead.h"
#include "reader.h"
#include "recovery.h"
#include "state.h"
#include "strings.h"

static bool next_is_declaration(const Scanner *scanner) {
    return scanner->state.next_kind == STARTS_DECLARATION || scanner->state.next_kind == STARTS_BINDING;
}

static bool next_line_dedents(const Scanner *scanner) {
    if (!has(scanner, NEW_LINE) || scanner->depth == 0) return false;
    if (scanner->state.next_kind == STARTS_CLOSE_BRACE && in_written_braces(scanner)) return false;
    return scanner->state.next_column < layout_column(scanner);
}

static bool comment_closes_block(const Scanner *scanner) {
    return has(scanner, COMMENT_NEXT) && scanner->state.comment_column >= layout_column(scanner);
}

static bool close_block(Scanner *scanner) {
    clear(scanner, CONTINUED);
    set(scanner, AFTER_BLOCK);
    scanner->depth--;
    return emit_boundary(scanner, LAYOUT_CLOSE);
}

// Marks the error, and lets the dedent close the block all the same. The token takes one character,
// because recovery after an empty one would discard the block's last item.
static bool abandon_written_brace(Scanner *scanner) {
    TSLexer *lexer = scanner->lexer;
    scanner->state.contexts[scanner->depth] &= (Context)~WRITTEN;
    if (is_white(lexer->lookahead)) advance(lexer);
    return emit_up_to_here(scanner, MISPLACED);
}

// The specification lets a whole file be indented, as a snippet in Markdown often is. The compiler
// keeps the margin at column 0. So the margin moves to a later line only where the compiler could
// not read that line as a block. Until then the file's context holds the first lexeme's column.
static void settle_margin(Scanner *scanner) {
    State *state = &scanner->state;
    bool aligned = state->next_column == state->contexts[0];
    bool fits_no_block = !scanner->valid[LAYOUT_OPEN] && scanner->valid[LAYOUT_SEMICOLON];
    bool moves = scanner->valid[TRAILING_BLOCK_AHEAD] ? aligned && next_is_declaration(scanner)
                                                      : aligned || state->next_kind == STARTS_DECLARATION;
    if (state->next_column < layout_column(scanner) || state->next_column == 0 ||
        (!has(scanner, MARGIN_SETTLED) && fits_no_block && moves)) {
        state->contexts[0] = state->next_column;
        set(scanner, MARGIN_SETTLED);
    }
}

// What goes before the next lexeme, once the dedent has closed its blocks.
static Token token_for_line(Scanner *scanner) {
    State *state = &scanner->state;
    if (!has(scanner, STARTED)) return LAYOUT_NOTE;
    if (state->next_kind == STARTS_NOTHING) return LAYOUT_SEMICOLON;
    if (!has(scanner, NEW_LINE)) return LAYOUT_NOTE;
    if (state->next_kind == STARTS_CONTINUATION || state->next_kind == STARTS_CLOSE_BRACE) return LAYOUT_NOTE;
    if (has(scanner, CONTINUED)) {
        // Nothing valid continues with a declaration, so the line before it is half typed.
        bool interrupts = next_is_declaration(scanner) && state->next_column <= layout_column(scanner);
        return interrupts ? LAYOUT_SEMICOLON : LAYOUT_NOTE;
    }
    if (scanner->depth == 0) settle_margin(scanner);
    if (state->next_column <= layout_column(scanner)) return LAYOUT_SEMICOLON;
    if (scanner->depth == MAX_DEPTH) return MISPLACED;
    return block_herald(scanner);
}

static void open_block(Scanner *scanner) {
    scanner->state.contexts[++scanner->depth] = scanner->state.next_column;
}

static bool leave_gap(Scanner *scanner, Token token) {
    State *state = &scanner->state;
    if (token == LAYOUT_OPEN) open_block(scanner);
    if (!has(scanner, STARTED)) {
        state->contexts[0] = state->next_column;
        if (state->next_column > 0 && !next_is_declaration(scanner)) set(scanner, MARGIN_SETTLED);
    }
    if (has(scanner, NEW_LINE)) state->wide_bytes = 0;
    if (state->next_kind == STARTS_NOTHING) set(scanner, FINISHED);
    state->next_column = state->comment_column = state->next_kind = 0;
    clear(scanner, IN_GAP | NEW_LINE | CONTINUED | COMMENT_NEXT);
    if (token != LAYOUT_NOTE || scanner->lexer->lookahead != '{') clear(scanner, AFTER_BLOCK);
    set(scanner, STARTED);
    if (token != LAYOUT_SEMICOLON) return emit(scanner, token);
    if (scanner->depth == 0 && line_starts_run(scanner->lexer)) set(scanner, RUN_ENDS);
    return emit_boundary(scanner, token);
}

static bool end_run(Scanner *scanner) {
    clear(scanner, RUN_ENDS);
    return emit(scanner, scanner->valid[LAYOUT_RUN_END] && !in_error_recovery(scanner) ? LAYOUT_RUN_END : LAYOUT_NOTE);
}

// The end of the token is marked at the previous lexeme.
static bool enter_gap(Scanner *scanner, bool in_comment) {
    TSLexer *lexer = scanner->lexer;
    State *state = &scanner->state;
    if (in_comment) read_comment(&(Reader){.lexer = lexer});
    // An opening brace starts with its line. Any other token can cover the line breaks too.
    bool may_open = scanner->valid[LAYOUT_OPEN];
    Gap gap = read_gap(lexer, !has(scanner, STARTED), may_open);
    bool at_file_end = !gap.passed_slash && at_end(lexer);
    if (at_file_end && has(scanner, FINISHED)) return false;

    set(scanner, before_element(scanner) ? IN_GAP | CONTINUED : IN_GAP);
    if ((gap.new_line || at_file_end) && !scanner->layout_off) set(scanner, NEW_LINE);
    if (gap.has_comment || in_comment) set(scanner, COMMENT_NEXT);
    state->comment_column = clamp_column(gap.comment_column);
    if (gap.new_line) state->returns = clamp_column(gap.returns);
    state->next_column = at_file_end ? 0 : clamp_column(gap.column);
    state->next_kind = at_file_end ? STARTS_NOTHING : gap.passed_slash ? STARTS_CONTINUATION : STARTS_OTHER;
    if (state->next_kind == STARTS_OTHER && lexer->lookahead == '}') state->next_kind = STARTS_CLOSE_BRACE;
    // The compiler lets semicolons precede the first declaration, so they say no more about the margin than it does.
    if (!has(scanner, STARTED) && !gap.passed_slash && lexer->lookahead == ';') state->next_kind = STARTS_DECLARATION;

    bool dedents = next_line_dedents(scanner);
    bool may_trail = state->next_column > layout_column(scanner) && is_herald(block_herald(scanner));
    bool covers_white = state->next_column > 0 || !may_open;
    bool takes_one_token = covers_white && !dedents && !may_trail && !has(scanner, COMMENT_NEXT) && !gap.passed_slash;
    if (takes_one_token) lexer->mark_end(lexer);

    if (has(scanner, NEW_LINE) && state->next_kind == STARTS_OTHER) {
        bool may_interrupt = has(scanner, CONTINUED) && state->next_column <= layout_column(scanner);
        bool may_settle = !has(scanner, MARGIN_SETTLED) && state->next_column > 0;
        state->next_kind = (uint8_t)line_start(lexer, gap.column, may_interrupt || may_settle);
    }
    if (takes_one_token) return leave_gap(scanner, token_for_line(scanner));
    bool closes = dedents && !in_written_braces(scanner) && !comment_closes_block(scanner);
    return closes ? close_block(scanner) : emit(scanner, LAYOUT_NOTE);
}

static bool scan_comment(Scanner *scanner, Token ending) {
    TSLexer *lexer = scanner->lexer;
    Reader reader = text_reader(scanner);
    Token token = DIRECTIVE;
    if (accept(&reader, '/')) {
        if (!at_comment_after_slash(lexer)) return leave_gap(scanner, ending);
        token = peek(&reader) == '*' ? BLOCK_COMMENT : LINE_COMMENT;
        read_comment(&reader);
    } else if (accept(&reader, '#')) {
        read_line(&reader);
    } else {
        return leave_gap(scanner, ending);
    }
    lexer->mark_end(lexer);

    Gap white = {0};
    read_white(lexer, &white, false);
    bool at_margin = white.new_line && white.column == 0;
    if (lexer->lookahead != '/' && !(lexer->lookahead == '#' && at_margin)) clear(scanner, COMMENT_NEXT);
    if (white.new_line) scanner->state.comment_column = clamp_column(white.column);
    return emit_text(scanner, &reader, token);
}

static bool continue_gap(Scanner *scanner) {
    TSLexer *lexer = scanner->lexer;
    if (next_line_dedents(scanner)) {
        if (in_written_braces(scanner)) return abandon_written_brace(scanner);
        if (!comment_closes_block(scanner)) return close_block(scanner);
        while (is_white(lexer->lookahead)) skip(lexer);
        return scan_comment(scanner, LAYOUT_NOTE);
    }
    Token ending = token_for_line(scanner);
    if (is_herald(ending)) return emit_boundary(scanner, ending);

    for (bool in_indentation = false; is_white(lexer->lookahead);) {
        bool ends_line = lexer->lookahead == '\n';
        bool is_skipped = ending == LAYOUT_OPEN ? ends_line || !in_indentation : has(scanner, COMMENT_NEXT);
        in_indentation |= ends_line;
        lexer->advance(lexer, is_skipped);
    }
    lexer->mark_end(lexer);
    if (!has(scanner, COMMENT_NEXT)) return leave_gap(scanner, ending);
    if (ending != LAYOUT_OPEN) return scan_comment(scanner, ending);

    open_block(scanner);
    set(scanner, CONTINUED); // as after any brace
    scanner->state.next_kind = STARTS_OTHER;
    return emit(scanner, LAYOUT_OPEN);
}

// The state is empty until the first token from here, which may come well into the first line.
static bool scan_first_white(Scanner *scanner) {
    TSLexer *lexer = scanner->lexer;
    bool at_file_start = lexer->get_column(lexer) == 0;
    lexer->mark_end(lexer);
    if (at_file_start) return enter_gap(scanner, false);
    set(scanner, STARTED);
    return emit(scanner, LAYOUT_NOTE);
}

// After a written `{`: the column of the next lexeme, on whichever line that is.
static unsigned column_after_brace(Scanner *scanner) {
    TSLexer *lexer = scanner->lexer;
    if (scanner->layout_off || layout_column(scanner) == ONE_LINE) return ONE_LINE;

    Reader reader = text_reader(scanner);
    read_white_on_line(&reader);
    if (at_line_end(lexer)) {
        Gap gap = read_gap(lexer, false, false);
        // If the next line is not indented, it closes this block: with `}`, or by a dedent.
        return clamp_column(gap.column > layout_column(scanner) ? gap.column : layout_column(scanner) + 1);
    }

    // `get_column` rereads the line, so it is kept for the braces that need a column.
    Reader at_lexeme = reader;
    reader.stops_at_line_end = true;
    if (brace_closes_on_line(&reader)) return ONE_LINE;
    uint32_t characters = lexer->get_column(lexer) - (reader.characters - at_lexeme.characters);
    return clamp_column(characters - scanner->state.returns + at_lexeme.wide_bytes);
}

static bool scan_open_brace(Scanner *scanner) {
    TSLexer *lexer = scanner->lexer;
    Token herald = block_herald(scanner);
    if (is_herald(herald)) return emit_boundary(scanner, herald);
    clear(scanner, AFTER_BLOCK);
    advance(lexer);
    if (scanner->depth == MAX_DEPTH) {
        read_line(&(Reader){.lexer = lexer}); // one error, where recovery from each brace would be slow
        return emit_up_to_here(scanner, MISPLACED);
    }
    lexer->mark_end(lexer);

    unsigned column = column_after_brace(scanner);
    scanner->state.contexts[++scanner->depth] = (Context)(column | WRITTEN);
    return emit(scanner, OPEN_BRACE);
}

// Closes the innermost block, whether its `{` is written or inserted.
static bool scan_close_brace(Scanner *scanner) {
    TSLexer *lexer = scanner->lexer;
    advance(lexer);
    lexer->mark_end(lexer);
    if (scanner->depth > 0) scanner->depth--;
    // Only where the scanner is sure to produce the next token, which clears the flag.
    while (is_blank(lexer->lookahead)) advance(lexer);
    bool may_open = lexer->lookahead == '{' || is_line_break(lexer->lookahead);
    if (may_open || (accept(&(Reader){.lexer = lexer}, '/') && at_comment_after_slash(lexer))) set(scanner, AFTER_BLOCK);
    return emit(scanner, CLOSE_BRACE);
}

#endif
