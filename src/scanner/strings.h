// The parts of strings. The scanner produces all of them, so that even during error recovery the
// text of a string is never read as code.

#ifndef KOKA_SCANNER_STRINGS_H_
#define KOKA_SCANNER_STRINGS_H_

#include "reader.h"
#include "state.h"

// A reader for text that becomes a token and may hold characters outside ASCII.
static Reader text_reader(const Scanner *scanner) {
    return (Reader){.lexer = scanner->lexer, .wide_bytes = scanner->state.wide_bytes};
}

static bool emit_text(Scanner *scanner, const Reader *reader, Token token) {
    scanner->state.wide_bytes = (uint8_t)(reader->wide_bytes < UINT8_MAX ? reader->wide_bytes : UINT8_MAX);
    return emit(scanner, token);
}

// Takes any character after the backslash: a bad escape is for the validator to name.
static void read_escape(Reader *reader) {
    int32_t letter = peek(reader);
    if (at_line_end(reader->lexer)) return;
    step(reader);
    unsigned digits = letter == 'x' ? 2 : letter == 'u' ? 4 : letter == 'U' ? 6 : 0;
    for (; digits > 0 && is_hex_digit(peek(reader)); digits--) step(reader);
}

static bool scan_in_string(Scanner *scanner) {
    Reader reader = text_reader(scanner);
    Token token = STRING_CONTENT;
    if (accept(&reader, '"')) {
        clear(scanner, IN_STRING);
        token = STRING_CLOSE;
    } else if (accept(&reader, '\\')) {
        read_escape(&reader);
        token = ESCAPE_SEQUENCE;
    } else {
        while (peek(&reader) != '"' && peek(&reader) != '\\' && !at_line_end(scanner->lexer)) step(&reader);
    }
    return emit_text(scanner, &reader, token);
}

static bool raw_string_is_unclosed(const State *state) {
    return state->unclosed_hashes > 0 && state->raw_hashes + 1 >= state->unclosed_hashes;
}

// After the `r`. A raw string that never closes ends with its line, and spares the rest of the file.
static bool scan_raw_string_open(Scanner *scanner) {
    State *state = &scanner->state;
    Reader reader = {.lexer = scanner->lexer};
    uint32_t hashes = read_hashes(&reader);
    if (!accept(&reader, '"')) return false;
    scanner->lexer->mark_end(scanner->lexer);
    state->raw_hashes = (uint8_t)(hashes < MAX_HASHES ? hashes : MAX_HASHES);
    if (!raw_string_is_unclosed(state) && !read_raw_string(&reader, state->raw_hashes)) {
        state->unclosed_hashes = (uint8_t)(state->raw_hashes + 1);
    }
    set(scanner, IN_RAW_STRING);
    return emit(scanner, RAW_STRING_OPEN);
}

static bool leave_raw_string(Scanner *scanner, const Reader *reader, Token token) {
    clear(scanner, IN_RAW_STRING);
    scanner->state.raw_hashes = 0;
    scanner->lexer->mark_end(scanner->lexer);
    return emit_text(scanner, reader, token);
}

static bool scan_in_raw_string(Scanner *scanner) {
    Reader reader = text_reader(scanner);
    reader.stops_at_line_end = raw_string_is_unclosed(&scanner->state);
    while (!exhausted(&reader)) {
        if (peek(&reader) != '"') {
            step(&reader);
            continue;
        }
        bool has_content = reader.characters > 0;
        scanner->lexer->mark_end(scanner->lexer);
        step(&reader);
        if (read_hashes(&reader) < scanner->state.raw_hashes) continue;
        return has_content ? emit_text(scanner, &reader, STRING_CONTENT)
                           : leave_raw_string(scanner, &reader, RAW_STRING_CLOSE);
    }
    return leave_raw_string(scanner, &reader, STRING_CONTENT);
}

#endif
