// The rules for Enter, and the search for words, which need no editor.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import {test} from 'node:test';

import {ENTER_RULES} from '../../editors/vscode/src/enter.js';

function indents(text) {
  const [line, above = ''] = text.split('\n').reverse();
  const rule = ENTER_RULES.find(it => it.beforeText.test(line) && (it.previousLineText?.test(above) ?? true));
  return rule?.indents ?? false;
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
    '  val width : int\n  ctl set(x : int) : ()',
  ]) assert.ok(!indents(statement), statement);
});

test('a word has its dashes and primes', () => {
  const {wordPattern} = JSON.parse(fs.readFileSync(new URL('../../editors/vscode/language-configuration.json', import.meta.url)));
  const words = "is-low' x->y std/core 1.5 n1-1".match(new RegExp(wordPattern, 'g'));
  assert.deepEqual(words, ["is-low'", 'x', 'y', 'std', 'core', '1.5', 'n1', '1']);
});
