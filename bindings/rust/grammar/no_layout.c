// The same language with a scanner that inserts nothing. Tree-sitter has no way to pass an option
// to a scanner, so this is a copy of the language that creates its scanner differently.

#include "scanner/state.h"

const TSLanguage *tree_sitter_koka(void);

static void *create_scanner(void) {
    Scanner *scanner = tree_sitter_koka()->external_scanner.create();
    scanner->layout_off = true;
    return scanner;
}

// Must be called only once.
const TSLanguage *tree_sitter_koka_without_layout(void) {
    static TSLanguage language;
    language = *tree_sitter_koka();
    language.external_scanner.create = create_scanner;
    return &language;
}
