// A libFuzzer harness for the parser and scanner. fuzz/run builds and runs it.
//
// Each input is parsed whole, then after an edit, and then as a fenced block in a list would be.

#include "tree_sitter/api.h"

#include <stdlib.h>
#include <string.h>

const TSLanguage *tree_sitter_koka(void);

static TSPoint point_at(const char *text, uint32_t offset) {
    TSPoint point = {0, 0};
    for (uint32_t i = 0; i < offset; i++) {
        point = text[i] == '\n' ? (TSPoint){point.row + 1, 0} : (TSPoint){point.row, point.column + 1};
    }
    return point;
}

static bool has_error(const TSTree *tree) { return ts_node_has_error(ts_tree_root_node(tree)); }

static bool print_alike(const TSTree *first, const TSTree *second) {
    char *texts[] = {ts_node_string(ts_tree_root_node(first)), ts_node_string(ts_tree_root_node(second))};
    bool alike = strcmp(texts[0], texts[1]) == 0;
    free(texts[0]);
    free(texts[1]);
    return alike;
}

// Removes a few bytes at a place that the input itself chooses.
static void parse_after_edit(TSParser *parser, TSTree *tree, const char *text, uint32_t size) {
    uint32_t hash = 0;
    for (uint32_t i = 0; i < size; i++) hash = hash * 31 + (uint8_t)text[i];
    uint32_t start = hash % size, end = start + 1 + (hash >> 16) % 4;
    if (end > size) end = size;

    char *edited = malloc(size);
    memcpy(edited, text, start);
    memcpy(edited + start, text + end, size - end);
    TSPoint at = point_at(text, start);
    ts_tree_edit(tree, &(TSInputEdit){start, end, start, at, point_at(text, end), at});

    TSTree *incremental = ts_parser_parse_string(parser, tree, edited, size - (end - start));
    TSTree *fresh = ts_parser_parse_string(parser, NULL, edited, size - (end - start));
    // Recovery may differ between the two, but a tree without errors may not.
    if (!(has_error(incremental) && has_error(fresh)) && !print_alike(incremental, fresh)) abort();
    ts_tree_delete(incremental);
    ts_tree_delete(fresh);
    free(edited);
}

// Leaves out the first byte of each line.
static void parse_in_ranges(TSParser *parser, const char *text, uint32_t size) {
    TSRange *ranges = malloc(size * sizeof(TSRange));
    uint32_t count = 0;
    for (uint32_t start = 0, row = 0, end; start < size; start = end, row++) {
        const char *line_break = memchr(text + start, '\n', size - start);
        end = line_break ? (uint32_t)(line_break - text) + 1 : size;
        TSPoint end_point = line_break ? (TSPoint){row + 1, 0} : (TSPoint){row, end - start};
        if (end > start + 1) ranges[count++] = (TSRange){{row, 1}, end_point, start + 1, end};
    }
    if (!ts_parser_set_included_ranges(parser, ranges, count)) abort();
    ts_tree_delete(ts_parser_parse_string(parser, NULL, text, size));
    free(ranges);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size == 0) return 0;
    const char *text = (const char *)data;
    TSParser *parser = ts_parser_new();
    ts_parser_set_language(parser, tree_sitter_koka());
    TSTree *tree = ts_parser_parse_string(parser, NULL, text, (uint32_t)size);
    parse_after_edit(parser, tree, text, (uint32_t)size);
    parse_in_ranges(parser, text, (uint32_t)size);
    ts_tree_delete(tree);
    ts_parser_delete(parser);
    return 0;
}
