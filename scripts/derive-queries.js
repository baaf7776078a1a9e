// Writes the queries that are derived from others. With `--check`, fails if one is out of date.

// @ts-check

import captures from '../queries/source/captures.js';
import helixIndents from '../queries/source/indents.helix.js';
import {read, writeGenerated} from './generated.js';

const FOLDERS = ['queries', 'queries/neovim', 'queries/helix'];
// Marks the value in which a name is not yet bound. Only tree-sitter-highlight has a capture for that.
const BOUND_VALUE = /\s+value: \(_\) @definition-value/g;

/**
 * @param {string} query with roles for captures
 * @param {number} column of the table of captures
 * @returns {string} the query with one host's capture names
 */
function rename(query, column) {
  return query.replace(/ @([a-z-]+)/g, (_, role) => {
    if (!Object.hasOwn(captures, role)) throw new Error(`@${role} is not in queries/source/captures.js`);
    return ` @${captures[role][column]}`;
  });
}

/**
 * @param {string} path
 * @param {string} source where to make changes instead
 * @param {string} query
 */
const write = (path, source, query) =>
  writeGenerated(path, `; Generated from ${source} by scripts/generate.\n\n${query}`);

FOLDERS.forEach((folder, column) => {
  /** @type {(name: string) => string} */
  const renamed = name => rename(read(`queries/source/${name}.scm`).replace(BOUND_VALUE, ''), column);
  const moreLocals = folder.endsWith('neovim')
    ? read('queries/source/locals.neovim.scm')
    : renamed('locals.highlighters') + (folder === 'queries' ? renamed('locals.standard') : '');
  write(`${folder}/highlights.scm`, 'queries/source', renamed('highlights'));
  write(`${folder}/locals.scm`, 'queries/source', renamed('locals') + moreLocals);
});
// tree-sitter-tags refuses that capture, so this query is a file of its own. The predicate always holds.
// It keeps the engine from handing out the name before it has seen the value.
const withValues = (read('queries/source/locals.scm') + read('queries/source/locals.highlighters.scm'))
  .replace(BOUND_VALUE, '$&\n  (#not-eq? @definition-value "")');
write('queries/highlight-locals.scm', 'queries/source', rename(withValues, 0));
write('queries/helix/indents.scm', 'queries/source', helixIndents);
// Only Neovim makes one fold of a repeated capture.
const folds = read('queries/folds.scm').replace('consequence: (block)', '"if" @fold consequence: (_)');
// Without its parent, the pattern would go through every statement of a long block on each key.
// With it, only the first run matches, unless each run has a capture of its own before it.
// ts_query_ls refuses that capture unless a directive mentions it.
const importFolds = ['source_file', 'module_body'].map(parent => `
(${parent} . (import_declaration)+ @fold)

(${parent} [(module_declaration) (line_comment) (block_comment)] @_before . (import_declaration)+ @fold
  (#set! @_before private true))
`);
write('queries/neovim/folds.scm', 'queries/folds.scm', folds + importFolds.join(''));

const injections = read('queries/injections.scm');
write('queries/neovim/injections.scm', 'queries/injections.scm', injections);
write('queries/helix/injections.scm', 'queries/injections.scm', injections.replaceAll('c_sharp', 'c-sharp'));

// Helix shows no doc comments, and has no kind for methods.
const tags = read('queries/source/tags.scm');
write('queries/tags.scm', 'queries/source', read('queries/source/tags.docs.scm') + tags);
write('queries/helix/tags.scm', 'queries/source', tags.replaceAll('definition.method', 'definition.function'));
