// @ts-check
// The site that `koka-syntax doc` writes.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {assertReadable, open, run, write} from './browser.js';

const ATTACK = '<script>alert(1)</script> <img src=x onerror=alert(2)> [here](javascript:alert(3))';

write({
  'app/generators.kk': fs.readFileSync('examples/generators.kk', 'utf8'),
  'app/garden/trees.kk': `// What grows, by [a map](https://example.org) ![of it](https://example.org/map.png).
module garden/trees
import generators

// Adds a branch.
pub fun grow(young : tree<int>) : tree<int>
  Node(young, 1, Leaf)

pub fun grow-old(young : tree<int>, a-parameter-with-a-long-name : list<list<list<maybe<int>>>>, years : int = 100)
  young.grow.grow.grow.grow.grow.grow.grow.grow.grow.grow.grow.grow.grow.grow.grow.grow.grow.grow.grow.grow.grow

// ${ATTACK}
pub fun (<%>)(a : int, b : int) : int
  a + b
`,
});
run('koka-syntax', 'doc', 'app', '--output', 'site', '--library', path.resolve('test/library'));

/** @param {import('./browser.js').Page} page */
const target = page => page.locator(':target').innerText();

test('a reader searches for a name, follows a type and reaches the source', async () => {
  const page = await open('site/index.html');
  await page.keyboard.type('/grow');
  await page.keyboard.press('Enter');
  await page.waitForURL(/modules\/garden\/trees.html#grow$/);
  assert.match(await target(page), /fun grow\(young : tree<int>\)[^]*Adds a branch/);

  await page.locator(':target').getByRole('link', {name: 'tree'}).first().click();
  await page.waitForURL(/modules\/generators.html#type.tree$/);
  await page.locator(':target').getByRole('link', {name: 'Source'}).first().click();
  await page.waitForURL(/source\/generators.html#L\d+$/);
  assert.equal((await target(page)).trim(), 'pub type tree<a>');
});

test('the results follow each key, and the arrows choose one', async () => {
  const page = await open('site/source/garden/trees.html');
  const names = page.getByRole('option').locator('code');
  await page.keyboard.type('sgr');
  await names.first().waitFor();
  assert.deepEqual(await names.allInnerTexts(), ['grow', 'grow-old']);
  await page.keyboard.type('zz');
  await page.getByText('No name fits.').waitFor();
  for (const key of ['Escape', '/', 'g', 'r', 'o', 'ArrowDown', 'Enter']) await page.keyboard.press(key, {delay: 50});
  await page.waitForURL(/#grow-old$/);

  await page.keyboard.type('/generators walk');
  await page.getByRole('option', {name: /^walk/}).click();
  await page.waitForURL(/generators.html#walk$/);
});

test('a comment stays text in the search and on the page', async () => {
  const page = await open('site/index.html');
  await page.keyboard.type('/<%>');
  assert.equal(await page.getByRole('option').first().locator('span').textContent(), ATTACK);
  await page.keyboard.press('Enter');
  await page.waitForURL(/trees.html#/);
  assert.ok((await target(page)).includes(ATTACK));
  assert.equal(await page.locator('main script, img, a[href^=javascript]').count(), 0);
});

test('without JavaScript, only the search is missing', async () => {
  const page = await open('site/index.html', {javaScriptEnabled: false});
  assert.equal(await page.locator('input').isVisible(), false);
  await page.getByRole('link', {name: 'generators'}).click();
  await page.getByRole('navigation').getByRole('link', {name: 'collect'}).click();
  assert.match(await target(page), /The first limit values/);
});

for (const colorScheme of /** @type {const} */ (['light', 'dark'])) {
  test(`each page is readable on a phone, in ${colorScheme} colours`, async () => {
    for (const name of ['index', 'modules/generators', 'modules/garden/trees', 'source/garden/trees']) {
      const page = await open(`site/${name}.html`, {colorScheme, viewport: {width: 320, height: 640}});
      assert.equal(await page.locator('html').evaluate(html => html.scrollWidth), 320, name);
      await assertReadable(page, 'main :is(h1, p, a, span), nav a, header a');
    }
  });
}
