// Character classes, and moving through comments and strings. Nothing here knows the scanner's state.

#ifndef KOKA_SCANNER_READER_H_
#define KOKA_SCANNER_READER_H_

#include "../tree_sitter/parser.h"

static inline void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static inline void skip(TSLexer *lexer) { lexer->advance(lexer, true); }

static inline bool at_end(TSLexer *lexer) { return lexer->lookahead == 0 && lexer->eof(lexer); }

static inline bool is_line_break(int32_t c) { return c == '\n' || c == '\r'; }

static inline bool at_line_end(TSLexer *lexer) { return is_line_break(lexer->lookahead) || at_end(lexer); }

static inline bool at_comment_after_slash(const TSLexer *lexer) {
    return lexer->lookahead == '/' || lexer->lookahead == '*';
}

static inline bool is_blank(int32_t c) { return c == ' ' || c == '\t'; }

static inline bool is_white(int32_t c) { return is_blank(c) || is_line_break(c); }

static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

static inline bool is_hex_digit(int32_t c) { return is_digit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F'); }

static inline bool starts_lower_name(int32_t c) { return (c >= 'a' && c <= 'z') || c == '@'; }

static inline bool starts_name(int32_t c) { return starts_lower_name(c) || (c >= 'A' && c <= 'Z'); }

static inline bool continues_name(int32_t c) { return starts_name(c) || is_digit(c) || c == '_' || c == '-'; }

static inline bool is_angle_or_bar(int32_t c) { return c == '<' || c == '>' || c == '|'; }

static inline bool is_symbol(int32_t c) {
    switch (c) {
        case '$': case '%': case '&': case '*': case '+': case '~': case '!': case '\\':
        case '^': case '#': case '=': case '.': case ':': case '-': case '|': case '<': case '>':
            return true;
        default:
            return false;
    }
}

// Advances while it counts what a column needs.
typedef struct {
    TSLexer *lexer;
    bool stops_at_line_end;
    uint32_t characters;
    uint32_t wide_bytes; // UTF-8 bytes less characters, since the last line break
} Reader;

static inline int32_t peek(const Reader *reader) { return reader->lexer->lookahead; }

static inline bool exhausted(const Reader *reader) {
    return reader->stops_at_line_end ? at_line_end(reader->lexer) : at_end(reader->lexer);
}

static inline void step(Reader *reader) {
    int32_t c = peek(reader);
    if (c == '\n') reader->wide_bytes = 0;
    if (c >= 0x80) reader->wide_bytes += 1u + (c >= 0x800) + (c >= 0x10000);
    reader->characters++;
    advance(reader->lexer);
}

static inline bool accept(Reader *reader, int32_t c) {
    if (peek(reader) != c) return false;
    step(reader);
    return true;
}

static uint32_t read_hashes(Reader *reader) {
    uint32_t count = 0;
    while (accept(reader, '#')) count++;
    return count;
}

// The scanner's hottest loop. No lexeme follows on the line, so wide bytes do not matter.
static void read_line(Reader *reader) {
    TSLexer *lexer = reader->lexer;
    uint32_t characters = 0;
    for (; lexer->lookahead > '\r' || !at_line_end(lexer); characters++) advance(lexer);
    reader->characters += characters;
}

// From the second character of a comment to its end.
static void read_comment(Reader *reader) {
    if (!accept(reader, '*')) {
        read_line(reader);
        return;
    }
    // The compiler takes these as part of the opening, so `/**/` is not a whole comment.
    while (is_symbol(peek(reader))) step(reader);
    for (uint32_t nesting = 1; nesting > 0 && !exhausted(reader);) {
        if (accept(reader, '*')) {
            nesting -= accept(reader, '/');
        } else if (accept(reader, '/')) {
            nesting += accept(reader, '*');
        } else {
            step(reader);
        }
    }
}

// From after the opening quote of a string or character to its end.
static void read_quoted(Reader *reader, int32_t quote) {
    while (!at_line_end(reader->lexer) && !accept(reader, quote)) {
        if (accept(reader, '\\') && at_line_end(reader->lexer)) break;
        step(reader);
    }
}

// From after the opening quote of a raw string to its end. Returns whether it has one.
static bool read_raw_string(Reader *reader, uint32_t hashes) {
    while (!exhausted(reader)) {
        if (!accept(reader, '"')) {
            step(reader);
        } else if (read_hashes(reader) >= hashes) {
            return true;
        }
    }
    return false;
}

// Passes blanks and comments. Returns false if it has passed a `/` that is an operator.
static bool read_white_on_line(Reader *reader) {
    for (;;) {
        while (is_blank(peek(reader))) step(reader);
        if (!accept(reader, '/')) return true;
        if (!at_comment_after_slash(reader->lexer)) return false;
        read_comment(reader);
    }
}

#endif
