import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {test} from 'node:test';

import {Language, Parser, Query} from 'web-tree-sitter';

const {resolve} = createRequire(import.meta.url);

await Parser.init();
const koka = await Language.load(resolve('tree-sitter-koka/tree-sitter-koka.wasm'));

test('parses and highlights an indented block', () => {
  const root = new Parser().setLanguage(koka).parse('fun main()\n  one("é") { a\n              b }\n  two()\n').rootNode;
  assert.equal(root.hasError, false);
  assert.equal(root.firstChild.childForFieldName('body').namedChildCount, 2);

  const query = new Query(koka, readFileSync(resolve('tree-sitter-koka/queries/highlights.scm'), 'utf8'));
  assert.ok(query.captures(root).some(({name, node}) => name === 'function.call' && node.text === 'two'));
});
