// The lexemes that depend on what follows them, or that the layout rule must remember.

#ifndef KOKA_SCANNER_LEXEMES_H_
#define KOKA_SCANNER_LEXEMES_H_

#include "layout.h"
#include "lookahead.h"
#include "reader.h"
#include "state.h"
#include "strings.h"
#include "words.h"

// After an end continuation, which the generated lexer will read: if a gap follows, an empty note
// before the lexeme tells the gap about it.
static bool note_if_line_continues(Scanner *scanner) {
    TSLexer *lexer = scanner->lexer;
    if (has(scanner, CONTINUED)) return false;
    while (is_blank(lexer->lookahead)) advance(lexer);
    if (lexer->lookahead == '/') {
        advance(lexer);
        if (!at_comment_after_slash(lexer)) return false;
    } else if (!is_line_break(lexer->lookahead)) {
        return false;
    }
    set(scanner, CONTINUED);
    return emit(scanner, LAYOUT_NOTE);
}

static bool scan_symbols(Scanner *scanner) {
    TSLexer *lexer = scanner->lexer;
    Reader reader = {.lexer = lexer};
    Symbols symbols = read_symbols(&reader);
    if (symbols.question_marks == 0) return symbols_continue_line(&symbols) && note_if_line_continues(scanner);

    lexer->mark_end(lexer);
    if (symbols.ends_in_question_mark && name_follows(&reader)) {
        if (symbols.word.length == 1) return scanner->valid[IMPLICIT_MARK] && emit(scanner, IMPLICIT_MARK);
        if (symbols.question_marks == 1) return false;
    }
    if (!scanner->valid[OPERATOR]) return false;
    if (reader.characters == symbols.word.length) note_if_line_continues(scanner);
    return emit(scanner, OPERATOR);
}

// The token for a word that is a keyword only if another word follows, or MISPLACED for any other.
static Token contextual_keyword(const Scanner *scanner, const Word *word) {
    const bool *valid = scanner->valid;
    if (valid[MODIFIER_WORD]) {
        if (is_plain_modifier(word)) return MODIFIER_WORD;
        if (is_fip(word)) return FIP_WORD;
        if (is_deprecated_visibility(word)) return DEPRECATED_VISIBILITY_WORD;
    }
    if (valid[DEPRECATED_OPERATION_WORD] && is_deprecated_operation(word)) return DEPRECATED_OPERATION_WORD;
    if (valid[LAZY_BEFORE_MATCH] && WORD_IS(word, "lazy")) return LAZY_BEFORE_MATCH;
    if (valid[CTX_BEFORE_OPERAND] && WORD_IS(word, "ctx")) return CTX_BEFORE_OPERAND;
    if (valid[INJECT_BEFORE_ANGLE] && WORD_IS(word, "inject")) return INJECT_BEFORE_ANGLE;
    return MISPLACED;
}

// Two names never stand side by side, so the first is a keyword. `fn` and `return` may follow a name.
static bool scan_contextual_keyword(Scanner *scanner, Reader *reader, const Word *word, Token token) {
    const bool *valid = scanner->valid;
    if (token == CTX_BEFORE_OPERAND) return operand_follows(reader) && emit(scanner, token);
    Word next = read_word_after(reader, word);
    if (WORD_IS(word, "lazy") && WORD_IS(&next, "match")) return emit(scanner, LAZY_BEFORE_MATCH);
    if (token == LAZY_BEFORE_MATCH) return false;
    if (token == INJECT_BEFORE_ANGLE) {
        return (next.length == 0 ? peek(reader) == '<' : WORD_IS(&next, "behind")) && emit(scanner, token);
    }
    if (next.length > 0) return !WORD_IS(&next, "fn") && !WORD_IS(&next, "return") && emit(scanner, token);
    // A field or operation may have an operator or a wildcard for its name, and a field may have none.
    bool is_field_visibility = token == DEPRECATED_VISIBILITY_WORD && !valid[STRING_OPEN];
    if (is_field_visibility && peek(reader) == ':') return emit(scanner, token);
    bool names_something = token == DEPRECATED_OPERATION_WORD || is_field_visibility;
    return names_something && (peek(reader) == '_' || name_follows(reader)) && emit(scanner, token);
}

// The compiler needs no semicolon between two local functions, before a final `return`, or after
// the module's name, its imports or its fixities. The validator rejects any other such join.
static bool scan_omitted_semicolon(Scanner *scanner, Reader *reader) {
    scanner->lexer->mark_end(scanner->lexer);
    Word word = read_name(reader);
    LineStart kind = declaration_kind(reader, word);
    bool after_expression = scanner->valid[TRAILING_BLOCK_AHEAD];
    bool joins = after_expression ? scanner->depth > 0 && kind == STARTS_DECLARATION : kind != STARTS_OTHER;
    joins |= scanner->depth > 0 && WORD_IS(&word, "return");
    return joins && emit(scanner, OMITTED_SEMICOLON);
}

static bool scan_name(Scanner *scanner) {
    TSLexer *lexer = scanner->lexer;
    const bool *valid = scanner->valid;
    Reader reader = {.lexer = lexer};
    if (!valid[QUALIFIER_SEGMENT]) {
        if (valid[OMITTED_SEMICOLON]) return scan_omitted_semicolon(scanner, &reader);
        if (!valid[MODIFIER_WORD] && !valid[DEPRECATED_OPERATION_WORD] && lexer->lookahead != 'r') return false;
    }

    Word word = read_name(&reader);
    int32_t after = lexer->lookahead;
    if ((after == '"' || after == '#') && WORD_IS(&word, "r")) return scan_raw_string_open(scanner);

    Token keyword = contextual_keyword(scanner, &word);
    if (keyword != MISPLACED) lexer->mark_end(lexer);
    if (accept(&reader, '/')) {
        if (!at_comment_after_slash(lexer)) {
            accept(&reader, '#');
            lexer->mark_end(lexer);
            return valid[QUALIFIER_SEGMENT] && name_follows(&reader) && emit(scanner, QUALIFIER_SEGMENT);
        }
        if (keyword != MISPLACED) read_comment(&reader);
    }
    return keyword != MISPLACED && scan_contextual_keyword(scanner, &reader, &word, keyword);
}

static bool scan_wide_char_literal(Scanner *scanner) {
    Reader reader = text_reader(scanner);
    step(&reader);
    if (peek(&reader) < 0x80) return false;
    step(&reader);
    if (!accept(&reader, '\'')) return false;
    scanner->lexer->mark_end(scanner->lexer);
    return emit_text(scanner, &reader, CHAR_LITERAL);
}

// The end of the token is marked at the previous lexeme, which is where a note goes.
static bool scan_lexeme(Scanner *scanner) {
    TSLexer *lexer = scanner->lexer;
    int32_t first = lexer->lookahead;
    if (starts_lower_name(first)) return scan_name(scanner);
    switch (first) {
        case '(': case '[': case ',':
            if (first == ',' && after_element(scanner)) return false; // the gap can tell without a note
            advance(lexer);
            return note_if_line_continues(scanner);
        case '{':
            return scan_open_brace(scanner);
        case '}':
            return scan_close_brace(scanner);
        case '"':
            advance(lexer);
            set(scanner, IN_STRING);
            return emit_up_to_here(scanner, STRING_OPEN);
        case '\'':
            return scan_wide_char_literal(scanner);
        default:
            return (is_symbol(first) || first == '?') && scan_symbols(scanner);
    }
}

#endif
