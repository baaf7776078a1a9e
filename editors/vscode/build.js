// @ts-check
// Bundles the extension into one file, puts the rule for indentation beside it, and gathers the licences of the packages.

import fs from 'node:fs';
import path from 'node:path';

import {build} from 'esbuild';

const {metafile} = await build({
  entryPoints: ['src/extension.js'],
  outfile: 'dist/extension.cjs',
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  metafile: true,
});

for (const part of ['indent', 'lexemes.lua', 'set.lua']) {
  fs.cpSync(`../neovim/lua/koka/${part}`, `dist/lua/koka/${part}`, {recursive: true});
}
fs.copyFileSync('node_modules/wasmoon/dist/glue.wasm', 'dist/lua.wasm');

const packages = new Set(Object.keys(metafile.inputs).flatMap(file => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
let licences = '';
for (const folder of packages) {
  const file = fs.readdirSync(folder).find(name => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file`);
  licences += `# ${path.basename(folder)}\n\n${fs.readFileSync(path.join(folder, file), 'utf8')}\n`;
}
fs.writeFileSync('dist/licences.txt', licences);
