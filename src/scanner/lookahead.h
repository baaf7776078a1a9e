// Questions about the text ahead. Each one advances the lexer, so the caller marks its token first.

#ifndef KOKA_SCANNER_LOOKAHEAD_H_
#define KOKA_SCANNER_LOOKAHEAD_H_

#include "reader.h"
#include "state.h"
#include "words.h"

// Passes a name, literal or comment, or else one character. Returns the name, if it was one.
static Word read_anything(Reader *reader) {
    int32_t first = peek(reader);
    Word word = read_name(reader);
    if (WORD_IS(&word, "r")) {
        uint32_t hashes = read_hashes(reader);
        if (accept(reader, '"')) read_raw_string(reader, hashes);
    }
    if (word.length > 0) return word;
    step(reader);
    if (first == '"' || first == '\'') read_quoted(reader, first);
    if (first == '/' && at_comment_after_slash(reader->lexer)) read_comment(reader);
    return word;
}

// After a `{`: whether its `}` is on this line. If not, the reader is left at the end of the line.
static bool brace_closes_on_line(Reader *reader) {
    uint32_t open = 1;
    while (!exhausted(reader)) {
        open += peek(reader) == '{';
        open -= peek(reader) == '}';
        if (open == 0 || open > MAX_DEPTH) return true; // too deep is an error wherever it ends
        read_anything(reader);
    }
    return false;
}

// After a `val` at this column: whether an `in` follows before the next item.
static bool binding_has_in(TSLexer *lexer, uint32_t column) {
    Reader reader = {.lexer = lexer};
    while (!exhausted(&reader)) {
        uint32_t indentation = 0;
        bool starts_line = accept(&reader, '\n');
        while (accept(&reader, ' ')) indentation++;
        if (peek(&reader) == '\n' || exhausted(&reader)) continue;
        Word word = read_anything(&reader);
        if (WORD_IS(&word, "in")) return true;
        if (starts_line && indentation <= column && word.length > 0 && !is_branch_keyword(&word)) break;
    }
    return false;
}

static void read_any_white(Reader *reader) {
    while (read_white_on_line(reader) && is_line_break(peek(reader))) {
        step(reader);
        if (peek(reader) == '#') read_line(reader);
    }
}

// The word after a modifier, past the `(1)` of a `fip`. It is empty if something else follows.
static Word read_word_after(Reader *reader, const Word *modifier) {
    const Word none = {{0}, 0};
    if (!read_white_on_line(reader)) return none;
    if (is_fip(modifier) && accept(reader, '(')) {
        read_any_white(reader);
        read_name(reader);
        read_any_white(reader);
        if (!accept(reader, ')') || !read_white_on_line(reader)) return none;
    }
    return starts_name(peek(reader)) ? read_name(reader) : none;
}

// After a word: whether a `/` makes it a qualifier. If the `/` starts a comment, that is passed.
static bool accept_qualifier_slash(Reader *reader) {
    if (!accept(reader, '/')) return false;
    if (!at_comment_after_slash(reader->lexer)) return true;
    read_comment(reader);
    return false;
}

// After a word: whether it starts a declaration, and of which kind.
static LineStart declaration_kind(Reader *reader, Word word) {
    enum { MAX_MODIFIERS = 8 };
    unsigned modifiers = 0;
    for (; modifiers < MAX_MODIFIERS && is_modifier(&word); modifiers++) word = read_word_after(reader, &word);
    if (accept_qualifier_slash(reader)) return STARTS_OTHER;
    if (is_declaration_keyword(&word)) return STARTS_DECLARATION;
    if (WORD_IS(&word, "val") || WORD_IS(&word, "var")) return modifiers > 0 ? STARTS_DECLARATION : STARTS_BINDING;
    return STARTS_OTHER;
}

static bool symbols_start_continuation(Reader *reader) {
    Symbols symbols = read_symbols(reader);
    Word *word = &symbols.word;
    if (symbols.ends_in_question_mark && (starts_name(peek(reader)) || peek(reader) == '(')) {
        word->length--; // the `?` belongs to an implicit name
        if (word->length == 0) return false;
    }
    if (word->text[0] == '<' && (word->length == 1 || symbols.splits)) return false;
    return !is_prefix_or_binder(word) && !(WORD_IS(word, "-") && is_digit(peek(reader)));
}

// Classifies the first lexeme of a line. Declarations are told from the rest only on request,
// because few lines need it.
static LineStart line_start(TSLexer *lexer, uint32_t column, bool find_declarations) {
    Reader reader = {.lexer = lexer};
    int32_t first = peek(&reader);
    if (first == '}') return STARTS_CLOSE_BRACE;
    if (first == ')' || first == ']' || first == ',' || first == '{') return STARTS_CONTINUATION;
    if (is_symbol(first) || first == '?') {
        return symbols_start_continuation(&reader) ? STARTS_CONTINUATION : STARTS_OTHER;
    }
    if (first != 't' && first != 'e' && !find_declarations) return STARTS_OTHER;

    Word word = read_name(&reader);
    if (is_branch_keyword(&word)) return accept_qualifier_slash(&reader) ? STARTS_OTHER : STARTS_CONTINUATION;
    if (!find_declarations) return STARTS_OTHER;
    LineStart kind = declaration_kind(&reader, word);
    return kind == STARTS_BINDING && binding_has_in(lexer, column) ? STARTS_OTHER : kind;
}

// True for about one line in eight, by its text alone, so that an edit moves no other run's ends.
static bool line_starts_run(TSLexer *lexer) {
    uint32_t hash = 0;
    for (unsigned count = 0; count < 16 && !at_line_end(lexer); count++, advance(lexer)) {
        hash = (hash + (uint32_t)lexer->lookahead) * 0x9E3779B1u;
    }
    return hash >> 29 == 1;
}

// After `(`: whether the rest of a name such as `(==)` follows.
static bool completes_operator_name(Reader *reader) {
    if (accept(reader, '/')) return accept(reader, ')');
    if (starts_lower_name(peek(reader))) read_name(reader);
    return read_symbols(reader).word.length > 0 && accept(reader, ')');
}

static bool name_follows(Reader *reader) {
    return starts_name(peek(reader)) || (accept(reader, '(') && completes_operator_name(reader));
}

static bool operand_follows(Reader *reader) {
    if (!read_white_on_line(reader)) return false;
    int32_t first = peek(reader);
    if (first == '(' || first == '[' || first == '"' || first == '\'') return true;
    if (is_symbol(first) || first == '?') return first != '<' && !symbols_start_continuation(reader);
    Word word = read_name(reader);
    return word.length > 0 && !is_branch_keyword(&word) && !WORD_IS(&word, "in") && !WORD_IS(&word, "fn");
}

// The white space and comments between two lexemes.
typedef struct {
    bool new_line;
    bool has_comment;
    bool passed_slash;       // the next lexeme is the operator `/`, and the lexer is already past it
    bool in_indentation;     // only white space has been passed on this line
    uint32_t column;         // the indentation of the next lexeme's line, if `new_line`
    uint32_t comment_column; // of the first comment that starts a line
    uint32_t returns;        // the carriage returns on the next lexeme's line
} Gap;

// With `from_line_start`, the token being scanned starts anew on each line.
static inline void read_white(TSLexer *lexer, Gap *gap, bool from_line_start) {
    for (;;) {
        int32_t c = lexer->lookahead;
        if (c == ' ') {
            gap->column += gap->in_indentation;
        } else if (c == '\n') {
            gap->new_line = gap->in_indentation = true;
            gap->column = gap->returns = 0;
        } else if (c == '\t') {
            if (gap->in_indentation) gap->column += 2 - gap->column % 2;
        } else if (c == '\r') {
            gap->returns++;
        } else {
            return;
        }
        lexer->advance(lexer, from_line_start && c == '\n');
    }
}

// The compiler rejects a comment before the first lexeme of a line. Here such a line has the
// indentation of its comment, which gives the tree that its author meant.
static Gap read_gap(TSLexer *lexer, bool at_line_start, bool from_line_start) {
    Reader reader = {.lexer = lexer};
    Gap gap = {.new_line = at_line_start, .in_indentation = at_line_start};
    for (bool found_line_of_comment = false;;) {
        read_white(lexer, &gap, from_line_start);
        int32_t c = lexer->lookahead;
        if (c != '/' && !(c == '#' && gap.in_indentation && gap.column == 0)) return gap;
        advance(lexer);
        gap.passed_slash = c == '/' && !at_comment_after_slash(lexer);
        if (gap.passed_slash) return gap;
        c == '/' ? read_comment(&reader) : read_line(&reader);
        if (gap.in_indentation && !found_line_of_comment) gap.comment_column = gap.column;
        found_line_of_comment |= gap.in_indentation;
        gap.has_comment = true;
        gap.in_indentation = false;
    }
}

#endif
