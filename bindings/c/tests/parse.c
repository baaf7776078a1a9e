#include <tree_sitter/api.h>
#include <tree_sitter/tree-sitter-koka.h>

#include <stdio.h>
#include <string.h>

int main(void) {
    const char *source = "fun main()\n  one()\n  two()\n";
    TSParser *parser = ts_parser_new();
    ts_parser_set_language(parser, tree_sitter_koka());
    TSTree *tree = ts_parser_parse_string(parser, NULL, source, (uint32_t)strlen(source));

    TSNode root = ts_tree_root_node(tree);
    TSNode body = ts_node_child_by_field_name(ts_node_child(root, 0), "body", 4);
    bool passed = !ts_node_has_error(root) && ts_node_named_child_count(body) == 2;
    printf("c: %d passed, %d failed\n", passed, !passed);

    ts_tree_delete(tree);
    ts_parser_delete(parser);
    return !passed;
}
