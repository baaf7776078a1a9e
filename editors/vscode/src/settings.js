// @ts-check
// The settings that are options of the server.

import * as vscode from 'vscode';

export const SECTION = 'koka-syntax';
const OPTIONS = ['width', 'strict', 'syntaxErrors', 'names', 'types', 'library', 'include'];

/**
 * Leaves out what the user has not set, so that the project's koka-syntax.toml decides that.
 *
 * @returns {Record<string, unknown>}
 */
export function chosenOptions() {
  const settings = vscode.workspace.getConfiguration(SECTION);
  /** @type {Record<string, unknown>} */
  const options = {};
  for (const name of OPTIONS) {
    const {globalValue, workspaceValue} = settings.inspect(name) ?? {};
    if (globalValue !== undefined || workspaceValue !== undefined) options[name] = settings.get(name);
  }
  return options;
}
