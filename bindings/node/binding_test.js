import assert from 'node:assert/strict';
import {test} from 'node:test';

import Parser from 'tree-sitter';
import Koka from 'tree-sitter-koka';

const parser = new Parser();
parser.setLanguage(Koka);

test('parses an indented block', () => {
  const root = parser.parse('fun main()\n  one()\n  two()\n').rootNode;
  assert.equal(root.hasError, false);
  assert.equal(root.firstChild.childForFieldName('body').namedChildCount, 2);
});

test('the queries compile and match', () => {
  const root = parser.parse('// Doc.\nfun main(x)\n  x\n').rootNode;
  for (const kind of ['FOLDS', 'HIGHLIGHTS', 'INJECTIONS', 'LOCALS']) {
    assert.ok(new Parser.Query(Koka, Koka[`${kind}_QUERY`]).captures(root).length > 0, kind);
  }
  // Node's `Query` rejects `#strip!`, which only tree-sitter's tags library knows.
  assert.match(Koka.TAGS_QUERY, /@definition\.function/);
});
