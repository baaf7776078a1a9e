// Makes error recovery stop at the end of an item, so that an error stays inside its item.
//
// Faced with a token that it does not expect, the runtime tries three things: to insert one MISSING
// token, to resume at an earlier state, and to skip the token. Where it inserts or resumes, it scans
// the token again. So a token scanned when it is not valid stays in the tree only if it is skipped,
// and the scanner can use that token's state to repair the damage.

#ifndef KOKA_SCANNER_RECOVERY_H_
#define KOKA_SCANNER_RECOVERY_H_

#include "state.h"

static bool is_expected(const Scanner *scanner, Token token) {
    return scanner->valid[token] && !in_error_recovery(scanner);
}

// For a token that the parser may not expect. To skip it would merge two items. The runtime never
// skips a token that changed the state if it can resume instead, and pays more to skip a visible one.
static bool emit_boundary(Scanner *scanner, Token token) {
    if (is_expected(scanner, token)) {
        clear(scanner, RECOVERING | OWES_SEMICOLON | OWES_CLOSE);
        return emit(scanner, token);
    }
    scanner->state.flags ^= RECOVERING;
    if (is_herald(token)) return emit(scanner, token);
    set(scanner, token == LAYOUT_CLOSE ? OWES_CLOSE : OWES_SEMICOLON);
    return emit(scanner, token == LAYOUT_CLOSE ? CLOSE_BRACE : SEMICOLON);
}

// A boundary was skipped all the same, because the runtime looks back only 16 states, which a few
// nested calls fill. Closes one bracket at a time until the boundary fits, and then repeats it.
static bool repay_boundary(Scanner *scanner) {
    Token owed = has(scanner, OWES_CLOSE) ? LAYOUT_CLOSE : LAYOUT_SEMICOLON;
    if (has(scanner, UNWIND_SKIPPED)) {
        clear(scanner, UNWIND_SKIPPED | OWES_SEMICOLON | OWES_CLOSE);
        return emit(scanner, LAYOUT_NOTE);
    }
    if (is_expected(scanner, owed) || !scanner->valid[UNWIND]) return emit_boundary(scanner, owed);
    scanner->state.flags ^= RECOVERING;
    if (in_error_recovery(scanner)) set(scanner, UNWIND_SKIPPED);
    return emit(scanner, UNWIND);
}

#endif
