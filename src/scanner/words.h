// Reads names and operators, and says what kind each one is.

#ifndef KOKA_SCANNER_WORDS_H_
#define KOKA_SCANNER_WORDS_H_

#include "reader.h"
#include "state.h"

#include <string.h>

// A name or operator. The text is cut short, but is longer than any that is looked up.
typedef struct {
    char text[12];
    uint32_t length;
} Word;

#define WORD_IS(word, literal) \
    ((word)->length == sizeof(literal) - 1 && memcmp((word)->text, literal, sizeof(literal) - 1) == 0)

static inline void append(Word *word, Reader *reader) {
    if (word->length < sizeof(word->text)) word->text[word->length] = (char)peek(reader);
    word->length++;
    reader->characters++;
    advance(reader->lexer);
}

static inline Word read_name(Reader *reader) {
    Word word = {{0}, 0};
    while (continues_name(peek(reader))) append(&word, reader);
    while (word.length > 0 && peek(reader) == '\'') append(&word, reader);
    return word;
}

// The bound keeps `>>>>…` linear, where each `>` is a token of its own.
enum { MAX_OPERATOR_LENGTH = 64 };

typedef struct {
    Word word;
    bool splits;             // two or more of `<>|`, which the compiler takes one at a time
    uint32_t question_marks; // Koka 2 allows these in operators
    bool ends_in_question_mark;
} Symbols;

static Symbols read_symbols(Reader *reader) {
    Symbols symbols = {{{0}, 0}, true, 0, false};
    while ((is_symbol(peek(reader)) || peek(reader) == '?') && symbols.word.length < MAX_OPERATOR_LENGTH) {
        symbols.splits &= is_angle_or_bar(peek(reader));
        symbols.ends_in_question_mark = peek(reader) == '?';
        symbols.question_marks += symbols.ends_in_question_mark;
        append(&symbols.word, reader);
    }
    symbols.splits &= symbols.word.length > 1 && !WORD_IS(&symbols.word, "||");
    return symbols;
}

static inline bool is_prefix_or_binder(const Word *word) {
    return WORD_IS(word, "!") || WORD_IS(word, "~") || WORD_IS(word, "<-");
}

static inline bool symbols_continue_line(const Symbols *symbols) {
    const Word *word = &symbols->word;
    return !(symbols->splits || is_prefix_or_binder(word) || WORD_IS(word, ">") || WORD_IS(word, "=") ||
             WORD_IS(word, ":") || WORD_IS(word, "|") || WORD_IS(word, "->") || WORD_IS(word, ":="));
}

static inline bool is_branch_keyword(const Word *word) {
    return WORD_IS(word, "then") || WORD_IS(word, "else") || WORD_IS(word, "elif");
}

static bool is_declaration_keyword(const Word *word) {
    return WORD_IS(word, "fun") || WORD_IS(word, "type") || WORD_IS(word, "struct") || WORD_IS(word, "alias") ||
           WORD_IS(word, "effect") || WORD_IS(word, "extern") || WORD_IS(word, "import") ||
           WORD_IS(word, "module") || WORD_IS(word, "infix") || WORD_IS(word, "infixl") || WORD_IS(word, "infixr");
}

static inline bool is_fip(const Word *word) { return WORD_IS(word, "fip") || WORD_IS(word, "fbip"); }

static inline bool is_deprecated_visibility(const Word *word) {
    return WORD_IS(word, "public") || WORD_IS(word, "private");
}

static bool is_deprecated_operation(const Word *word) {
    return WORD_IS(word, "control") || WORD_IS(word, "except") || WORD_IS(word, "brk") ||
           WORD_IS(word, "rcontrol") || WORD_IS(word, "rawctl");
}

// The modifiers that are also names, other than those above.
static bool is_plain_modifier(const Word *word) {
    return WORD_IS(word, "inline") || WORD_IS(word, "noinline") || WORD_IS(word, "tail") ||
           WORD_IS(word, "value") || WORD_IS(word, "reference") || WORD_IS(word, "ref") || WORD_IS(word, "heap") ||
           WORD_IS(word, "co") || WORD_IS(word, "rec") || WORD_IS(word, "div") || WORD_IS(word, "lazy") ||
           WORD_IS(word, "open") || WORD_IS(word, "extend") || WORD_IS(word, "linear") ||
           WORD_IS(word, "scoped") || WORD_IS(word, "@open");
}

static bool is_modifier(const Word *word) {
    return WORD_IS(word, "pub") || WORD_IS(word, "abstract") || WORD_IS(word, "named") || is_fip(word) ||
           is_deprecated_visibility(word) || is_plain_modifier(word);
}

#endif
