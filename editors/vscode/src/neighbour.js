// @ts-check
// Gives one answer where Koka's own server and ours both have one. The editor would show the two side by side.

import * as vscode from 'vscode';

const KOKA_EXTENSION = 'koka.language-koka';

/**
 * The editor can only ask all providers, so each question comes back here once. These are still to come back.
 *
 * @type {{question: string}[]}
 */
let echoes = [];

/**
 * @template T
 * @param {string} command one that asks every provider
 * @param {vscode.TextDocument} document
 * @param {vscode.Position} position
 * @param {(others?: any) => vscode.ProviderResult<T>} answer gets what the command gives without us, if Koka's extension runs
 * @param {string} [trigger] the character that was typed
 * @returns {Promise<T | null | undefined>}
 */
async function afterOthers(command, document, position, answer, trigger) {
  if (document.languageId !== 'koka' || !vscode.extensions.getExtension(KOKA_EXTENSION)?.isActive) return answer();

  const question = `${command} ${document.uri}:${position.line}:${position.character}`;
  const awaited = echoes.findIndex(echo => echo.question === question);
  if (awaited >= 0) {
    echoes.splice(awaited, 1);
    return null;
  }

  const echo = {question};
  echoes.push(echo);
  let others;
  try {
    others = await vscode.commands.executeCommand(command, document.uri, position, ...trigger ? [trigger] : []);
  } finally {
    echoes = echoes.filter(other => other !== echo);
  }
  return answer(others);
}

/**
 * Other extensions, such as those for git, have a hover on any line. Koka's starts with a type in a fence.
 *
 * @param {vscode.Hover} hover
 */
const isKokas = hover => hover.contents.some(part => (typeof part === 'string' ? part : part.value).includes('```koka'));

/** @param {vscode.CompletionItem} item */
const nameOf = ({label}) => typeof label === 'string' ? label : label.label;

/**
 * @param {vscode.CompletionItem[] | vscode.CompletionList | null | undefined} ours
 * @param {vscode.CompletionList | undefined} others with the editor's own words and snippets
 */
function withoutRepeats(ours, others) {
  if (!ours || !others) return ours;
  const {Text, Snippet} = vscode.CompletionItemKind;
  const taken = new Set(others.items.filter(({kind}) => kind !== Text && kind !== Snippet).map(nameOf));
  const list = Array.isArray(ours) ? new vscode.CompletionList(ours) : ours;
  return new vscode.CompletionList(list.items.filter(item => !taken.has(nameOf(item))), list.isIncomplete);
}

/**
 * Koka's server is the compiler, so it comes first. Nothing can keep its completions out of the list, so ours only fill that up.
 *
 * @type {import('vscode-languageclient').Middleware}
 */
export const BESIDE_KOKA = {
  provideDefinition: (document, position, cancel, next) =>
    afterOthers('vscode.executeDefinitionProvider', document, position, others =>
      others?.length > 0 ? null : next(document, position, cancel)),

  provideHover: (document, position, cancel, next) =>
    afterOthers('vscode.executeHoverProvider', document, position, others =>
      others?.some(isKokas) ? null : next(document, position, cancel)),

  // The editor shows the first signature that it gets, and may ask us first.
  provideSignatureHelp: (document, position, context, cancel, next) =>
    afterOthers('vscode.executeSignatureHelpProvider', document, position, others =>
      others?.signatures.length > 0 ? others : next(document, position, context, cancel), context.triggerCharacter),

  provideCompletionItem: (document, position, context, cancel, next) =>
    afterOthers('vscode.executeCompletionItemProvider', document, position, async others =>
      withoutRepeats(await next(document, position, context, cancel), others), context.triggerCharacter),
};
