// @ts-check
// Tells of a fault that a setting can mend, with a button that opens the setting.

import * as vscode from 'vscode';

import {SECTION} from './settings.js';

const OPEN = 'Open Settings';
const RETRY = 'Try Again';

/** @type {Set<{option: string}>} the messages that the user has not closed */
const shown = new Set();

/** @param {string} option */
const opening = option => ({command: 'workbench.action.openSettings', arguments: [`@id:${SECTION}.${option}`]});

/**
 * @param {string} option
 * @param {Thenable<string | undefined>} answer the button, once the user has closed the message
 */
async function follow(option, answer) {
  const notice = {option};
  shown.add(notice);
  const choice = await answer;
  shown.delete(notice);
  const open = opening(option);
  if (choice === OPEN) await vscode.commands.executeCommand(open.command, ...open.arguments);
  if (choice === RETRY) await vscode.commands.executeCommand(`${SECTION}.restart`);
}

/** @param {{message: string, option: string}} warning */
export function warnOfOption({message, option}) {
  follow(option, vscode.window.showWarningMessage(`Koka: ${message}`, OPEN));
}

/** @param {string} message */
export function reportMissingProgram(message) {
  follow('path', vscode.window.showErrorMessage(message, RETRY, OPEN));
}

/**
 * An extension cannot close its message, but only put all messages away behind the bell in the status bar.
 *
 * @param {(option: string) => boolean} isOutdated
 */
export async function withdrawNotices(isOutdated) {
  const outdated = [...shown].filter(notice => isOutdated(notice.option));
  outdated.forEach(notice => shown.delete(notice));
  if (outdated.length > 0) await vscode.commands.executeCommand('notifications.hideToasts');
}

/**
 * A finding has no buttons, so its setting is among its quick fixes.
 *
 * @type {vscode.CodeActionProvider}
 */
export const SETTING_AS_FIX = {
  provideCodeActions(document, range, {diagnostics}) {
    if (!diagnostics.some(it => it.source === SECTION && it.code === 'unknown-module')) return [];
    const title = `Open the setting ${SECTION}.include`;
    return [{title, kind: vscode.CodeActionKind.QuickFix, command: {title, ...opening('include')}}];
  },
};
