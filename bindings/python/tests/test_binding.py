from unittest import TestCase

import tree_sitter_koka
from tree_sitter import Language, Parser, Query

KOKA = Language(tree_sitter_koka.language())


class TestBinding(TestCase):
    def test_parses_an_indented_block(self):
        root = Parser(KOKA).parse(b"fun main()\n  one()\n  two()\n").root_node
        self.assertFalse(root.has_error)
        self.assertEqual(root.children[0].child_by_field_name("body").named_child_count, 2)

    def test_queries_compile(self):
        for kind in ("FOLDS", "HIGHLIGHTS", "INJECTIONS", "LOCALS", "TAGS"):
            self.assertGreater(Query(KOKA, getattr(tree_sitter_koka, f"{kind}_QUERY")).pattern_count, 0, kind)
