// @ts-check
// The documents that hold Koka.

export const LITERATE = 'koka-literate';
const LITERATE_NAMES = '**/*.kk.{md,mdk}';

export const KOKA_FILES = '**/*.{kk,kk.md,kk.mdk}';

/** The server knows a literate file by its name. The user may have given that to Markdown. */
export const DOCUMENTS = ['file', 'untitled'].flatMap(scheme => [
  {language: 'koka', scheme},
  {language: LITERATE, scheme, pattern: LITERATE_NAMES},
  {language: 'markdown', scheme, pattern: LITERATE_NAMES},
]);

/**
 * Whether a document has one of this extension's languages, and so its grammar and its rules for typing.
 *
 * @param {import('vscode').TextDocument} document
 */
export function isKoka({languageId}) {
  return languageId === 'koka' || languageId === LITERATE;
}
