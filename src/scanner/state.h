// What the scanner can produce, and what it remembers between tokens.

#ifndef KOKA_SCANNER_STATE_H_
#define KOKA_SCANNER_STATE_H_

#include "../tree_sitter/parser.h"

#include <stddef.h>

// In the order of `externals` in grammar.js.
typedef enum Token {
    ABSENT_BODY, // never produced; before the braces, because recovery inserts the first token that fits
    LAYOUT_OPEN,
    LAYOUT_CLOSE,
    LAYOUT_SEMICOLON,
    SEMICOLON,            // see recovery.h
    OMITTED_SEMICOLON,    // between two items that the compiler lets share a line
    LAYOUT_RUN_END,       // after a semicolon: see `_run` in grammar/statements.js
    LAYOUT_NOTE,          // carries a change of state and nothing else
    TRAILING_BLOCK_AHEAD, // the next block is an argument
    OWN_BLOCK_AHEAD,      // the next block belongs to a `mask` or an import, even in a condition
    OPEN_BRACE,
    CLOSE_BRACE,
    LINE_COMMENT,
    BLOCK_COMMENT,
    DIRECTIVE,
    STRING_OPEN,
    STRING_CLOSE,
    RAW_STRING_OPEN,
    RAW_STRING_CLOSE,
    STRING_CONTENT,
    ESCAPE_SEQUENCE,
    CHAR_LITERAL,      // only those outside ASCII
    OPERATOR,          // only those with a `?`
    QUALIFIER_SEGMENT, // `std/` before a name
    IMPLICIT_MARK,     // `?` before a name
    MODIFIER_WORD,     // from here to INJECT_BEFORE_ANGLE: names that the next lexeme makes keywords
    FIP_WORD,
    DEPRECATED_VISIBILITY_WORD,
    DEPRECATED_OPERATION_WORD,
    LAZY_BEFORE_MATCH,
    CTX_BEFORE_OPERAND,
    INJECT_BEFORE_ANGLE,
    UNWIND,    // see recovery.h
    MISPLACED, // in no rule, so it makes an ERROR node, and is valid only during recovery
} Token;

typedef enum Flag {
    STARTED = 1 << 0,        // past the gap before the first lexeme
    IN_GAP = 1 << 1,         // NEW_LINE, `next_column` and `next_kind` describe the next lexeme
    NEW_LINE = 1 << 2,       // the next lexeme is the first on its line
    CONTINUED = 1 << 3,      // the lexeme before the gap is an end continuation
    IN_STRING = 1 << 4,
    IN_RAW_STRING = 1 << 5,
    MARGIN_SETTLED = 1 << 6, // see `settle_margin`
    FINISHED = 1 << 7,       // the last semicolon is out
    RUN_ENDS = 1 << 8,       // LAYOUT_RUN_END comes next
    COMMENT_NEXT = 1 << 9,   // the gap may have another comment
    AFTER_BLOCK = 1 << 10,   // a block has closed, and another may open before the next lexeme

    // See recovery.h.
    RECOVERING = 1 << 11,
    OWES_SEMICOLON = 1 << 12,
    OWES_CLOSE = 1 << 13,
    UNWIND_SKIPPED = 1 << 14,
} Flag;

// How the first lexeme of a line bears on the layout rule.
typedef enum LineStart {
    STARTS_OTHER,
    STARTS_CONTINUATION,
    STARTS_CLOSE_BRACE,
    STARTS_BINDING,     // `val` without `in`, or `var`
    STARTS_DECLARATION, // any other declaration
    STARTS_NOTHING,     // the file ends
} LineStart;

// One open block: its column, and WRITTEN if its brace is in the source.
typedef uint16_t Context;

enum {
    WRITTEN = 0x8000,
    MAX_COLUMN = 0x7FFE,   // columns further right count as this one
    ONE_LINE = 0x7FFF,     // in place of the column, for braces that close on the line they open
    MAX_HASHES = 0xFE,     // a raw string with more ends at this many
    MAX_DEPTH = 500,
};

// Serialized as it lies in memory, up to the innermost context. Has no padding, since equal states
// must have equal bytes.
typedef struct {
    uint16_t flags;
    uint16_t next_column;
    uint16_t comment_column; // of the gap's next comment that starts a line, or 0
    uint16_t returns;        // that start this line: they take no column, and stand for a literate fence's indentation
    uint8_t next_kind;
    uint8_t wide_bytes;      // bytes less characters so far on this line: the compiler counts bytes
    uint8_t raw_hashes;      // of the raw string that is open
    uint8_t unclosed_hashes; // 1 + the fewest hashes that no later text closes, or 0 if unknown
    Context contexts[MAX_DEPTH + 1]; // the first is the file's own
} State;

// C99 has no static assertions.
typedef char StateFitsTheRuntimesBuffer[sizeof(State) <= TREE_SITTER_SERIALIZATION_BUFFER_SIZE ? 1 : -1];

typedef struct {
    State state;
    unsigned depth;
    bool layout_off; // for `--nolayout`: lasts as long as the scanner, so it is not serialized
    TSLexer *lexer;
    const bool *valid;
} Scanner;

static inline unsigned state_size(unsigned depth) {
    return (unsigned)(offsetof(State, contexts) + (depth + 1) * sizeof(Context));
}

static inline bool has(const Scanner *scanner, unsigned flags) { return scanner->state.flags & flags; }

static inline void set(Scanner *scanner, unsigned flags) { scanner->state.flags |= (uint16_t)flags; }

static inline void clear(Scanner *scanner, unsigned flags) { scanner->state.flags &= (uint16_t)~flags; }

static inline bool in_error_recovery(const Scanner *scanner) { return scanner->valid[MISPLACED]; }

static inline bool in_written_braces(const Scanner *scanner) {
    return scanner->state.contexts[scanner->depth] & WRITTEN;
}

// Until the margin is settled the file's column is 0, as in the compiler.
static inline unsigned layout_column(const Scanner *scanner) {
    if (scanner->depth == 0 && !has(scanner, MARGIN_SETTLED)) return 0;
    return scanner->state.contexts[scanner->depth] & ~(unsigned)WRITTEN;
}

static inline uint16_t clamp_column(uint32_t column) { return (uint16_t)(column < MAX_COLUMN ? column : MAX_COLUMN); }

static inline bool emit(Scanner *scanner, Token token) {
    scanner->lexer->result_symbol = (TSSymbol)token;
    return true;
}

static inline bool emit_up_to_here(Scanner *scanner, Token token) {
    scanner->lexer->mark_end(scanner->lexer);
    return emit(scanner, token);
}

// Whether what ends here would end a bracket's content or a lambda, and neither an item nor a handler's head.
static inline bool is_enclosed(const Scanner *scanner) {
    const bool *valid = scanner->valid;
    return valid[UNWIND] && !valid[LAYOUT_SEMICOLON] && !valid[DEPRECATED_OPERATION_WORD];
}

// The empty token that must come before a block that opens here, or LAYOUT_OPEN if there is none.
static inline Token block_herald(const Scanner *scanner) {
    const bool *valid = scanner->valid;
    if (in_error_recovery(scanner)) return LAYOUT_OPEN;
    if (valid[OWN_BLOCK_AHEAD]) return OWN_BLOCK_AHEAD;
    if (!valid[TRAILING_BLOCK_AHEAD]) return LAYOUT_OPEN;
    if (!valid[LAYOUT_OPEN]) return TRAILING_BLOCK_AHEAD;
    // Both are valid in a condition, which leaves the block to its `if`, `match` or `handle`. But a
    // lambda that is open there takes it, unless a block or a handler's clauses may end the lambda.
    bool in_lambda = is_enclosed(scanner) && !has(scanner, AFTER_BLOCK);
    return in_lambda ? TRAILING_BLOCK_AHEAD : LAYOUT_OPEN;
}

// In a bracketed list. Before an element the parser has just passed a bracket or a comma.
static inline bool after_element(const Scanner *scanner) {
    return is_enclosed(scanner) && scanner->valid[TRAILING_BLOCK_AHEAD] && !scanner->valid[LAYOUT_OPEN];
}

static inline bool before_element(const Scanner *scanner) {
    const bool *valid = scanner->valid;
    return is_enclosed(scanner) && !valid[TRAILING_BLOCK_AHEAD] && (valid[STRING_OPEN] || valid[MODIFIER_WORD]);
}

static inline bool is_herald(Token token) { return token == TRAILING_BLOCK_AHEAD || token == OWN_BLOCK_AHEAD; }

#endif
