// The rule for Enter as the extension runs it, the fences, and the search for words, which need no editor.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';

import {fenceAround} from '../../editors/vscode/src/indent/fences.js';
import {loadRule} from '../../editors/vscode/src/indent/rule.js';
import {CHECKOUT} from './machine.js';

const rule = await loadRule(path.join(CHECKOUT, 'editors/neovim/lua'));

function indents(text) {
  const lines = text.split('\n');
  const place = {row: lines.length, lineCount: lines.length + 1, line: row => lines[row] ?? '', step: 2};
  return rule.afterEnter(place, lines.at(-1), '') > lines.at(-1).search(/\S/);
}

test('Enter indents after a head', () => {
  for (const head of [
    'fun main()',
    'pub fip(1) fun list/map<a, b>(xs : list<a>, f : (a) -> e b) : <div|e> list<b> // why',
    'pub fun (++)(a : t, b : t) : t',
    'fun outer()\n  fun inner() : int',
    'effect ask\n  fun ask() : int\nfun main()',
    '  xs.foreach fn(x)',
    '  match xs.split("//")',
    '  if a > f(b) then',
    '  if a > f(b)',
    '  else',
    '  Cons(x, _) ->',
    '  val y =',
    '  with handler',
    '  with ctl yield(x)',
    '  with return(x)',
    '  handle(action)',
    '  handle action',
    'pub value type shape<a>',
    'struct point',
    'named effect file',
    'extern now() : io int',
    'extern import',
    'fun f() : maybe<list<list<int>>>',
    'val h = handler\n  return(x)',
    'fun f()\n  fun g() 1\n  fun h()',
  ]) assert.ok(indents(head), head);
});

test('Enter keeps the column after a whole statement', () => {
  for (const statement of [
    'fun double(x) x * 2',
    'fun one() : total int 1',
    '  xs.map(fn(x) x)',
    '  if a then b else c',
    '  Nil -> 0',
    '  val s = "match x"',
    '  println(x) // and then',
    '  // fun f()',
    '  val y = no-match',
    '  async/handle(x)',
    '  with mask<ask>',
    '  return(x)',
    'struct point(x : int)',
    'effect fun ask() : int',
    'effect state {\n  fun get() : int',
    'effect state\n  fun get() : int',
    'effect state\n  val width : int\n  // Sets it.\n  ctl set(x : int) : ()',
    '/* Tells é\n   what to do if it fails',
  ]) assert.ok(!indents(statement), statement);
});

test('a line is code only inside a fence of Koka', () => {
  const lines = ['a', '```c', 'b', '```', 'c', '  ```koka', '  d', '  ```', '````', 'e', '````', '```', 'f'];
  const document = {lineCount: lines.length, lineAt: row => ({text: lines[row]})};
  const code = lines.flatMap((line, row) => fenceAround(document, row) ? [[line, fenceAround(document, row)]] : []);
  assert.deepEqual(code, [['  d', {first: 6, end: 7, margin: 2}], ['f', {first: 12, end: 13, margin: 0}]]);
});

test('a word has its dashes and primes', () => {
  const {wordPattern} = JSON.parse(fs.readFileSync(new URL('../../editors/vscode/language-configuration.json', import.meta.url)));
  const words = "is-low' x->y std/core 1.5 n1-1".match(new RegExp(wordPattern, 'g'));
  assert.deepEqual(words, ["is-low'", 'x', 'y', 'std', 'core', '1.5', 'n1', '1']);
});
