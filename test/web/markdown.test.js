// @ts-check
// The fences of a book that the real mdBook builds, and the stylesheet in a page that chooses its colours.

import assert from 'node:assert/strict';
import {test} from 'node:test';
import {assertReadable, open, run, write} from './browser.js';

const CODE = '// Greets.\nfun greet(name : string) : console ()\n\n  ...\n  println("<b>*hi*</b>" ++ name, Just(1))\n';
const SCHEMES = /** @type {const} */ (['light', 'dark']);
const COLOURED = '.koka [class^=kk-]';

/** @param {string} margin */
const fence = margin => ['```koka', ...CODE.trimEnd().split('\n'), '```\n'].map(line => margin + line).join('\n');

write({
  'book/book.toml': '[book]\ntitle = "Test"\n\n[preprocessor.koka]\ncommand = "koka-syntax mdbook"\nafter = ["links"]\n',
  'book/src/SUMMARY.md': '- [Top](top.md)\n  - [Inner](inner.md)\n',
  'book/src/top.md': '# Top\n',
  'book/src/greet.kk': CODE,
  'book/src/inner.md': [
    `# Inner\n\n- A list\n${fence('  ')}- goes on`,
    `> A quote\n${fence('> ')}> *goes on*`,
    '```koka\n{{#include greet.kk}}\n```',
    '```c\nreturn 0;\n```\n',
  ].join('\n\n'),
});
run('mdbook', 'build', 'book');

test('mdBook shows each fence in its place, with its text and its colours', async () => {
  const page = await open('book/book/inner.html');
  for (const place of ['main li', 'main blockquote', 'main']) {
    const code = page.locator(`${place} > pre.koka > code`);
    assert.equal(await code.textContent(), CODE, place);
    assert.equal(await code.locator('.kk-function-call').innerText(), 'println', place);
  }
  assert.deepEqual([await page.locator('main ul > li').count(), await page.locator('blockquote em').count()], [2, 1]);
  assert.ok(await page.locator('.language-c .hljs-keyword').count() > 0);
});

test('the search of the book finds the code, and not the stylesheet', async () => {
  const page = await open('book/book/inner.html');
  for (const [word, expected] of [['greet', /^1 search result/], ['italic', /^No search results/]]) {
    await page.goto(`${page.url().split('?')[0]}?search=${word}`);
    await page.getByText(expected).waitFor();
  }
});

for (const colorScheme of SCHEMES) {
  test(`the code is readable in each theme of mdBook, on a ${colorScheme} system`, async () => {
    const page = await open('book/book/inner.html', {colorScheme});
    for (const theme of ['light', 'rust', 'coal', 'navy', 'ayu']) {
      await page.locator('#mdbook-theme-toggle').click();
      await page.locator(`#mdbook-theme-${theme}`).click();
      await page.reload();
      await assertReadable(page, COLOURED);
    }
  });

  test(`a page can choose its colours, on a ${colorScheme} system`, async () => {
    write({'a.kk': CODE, 'koka.css': run('koka-syntax', 'highlight', '--css')});
    const code = run('koka-syntax', 'highlight', '--html', 'a.kk');
    const style = {light: 'color: black; background: white', dark: 'color: white; background: #111'};
    const parts = SCHEMES.map(theme => `<div data-theme="${theme}" style="${style[theme]}">${code}</div>`);
    const unchosen = `<div style="${style[colorScheme]}">${code}</div>`;
    write({'a.html': `<link rel="stylesheet" href="koka.css">${parts.join('')}${unchosen}`});
    await assertReadable(await open('a.html', {colorScheme}), COLOURED);
  });
}
