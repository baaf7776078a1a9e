// @ts-check
// Finds `koka-syntax`. Nothing here looks in the current folder, which a workspace may control.

import {execFile} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {promisify} from 'node:util';

const HOW_TO_INSTALL = 'run "cargo install --locked --path . --features cli" in a copy of tree-sitter-koka';
const SECONDS_TO_ANSWER = 30;

/**
 * @param {string} setting the user's choice, or an empty text
 * @param {string[]} trustedFolders the workspace's folders, or none if it is not trusted
 * @returns {Promise<string>} an absolute path. If there is none, the error's message is for the user.
 */
export async function findProgram(setting, trustedFolders) {
  const program = placesOf(setting || 'koka-syntax', trustedFolders).flatMap(withEndings).find(isProgram);
  if (program) {
    await requireServer(program);
    return program;
  }
  if (!setting) {
    throw new Error(`koka-syntax was not found. To get findings, fixes and formatting for Koka, ${HOW_TO_INSTALL}.`);
  }
  const needsTrust = placesOf(setting, trustedFolders).length === 0;
  const cause = needsTrust ? 'but a relative path needs a workspace that you trust' : 'which is not a program';
  throw new Error(`The setting koka-syntax.path names ${setting}, ${cause}.`);
}

/**
 * The folder in which to run a program. From the workspace's, a `.` in the `PATH` would lead to a `koka` in it.
 *
 * @param {string} program
 */
export function neutralFolder(program) {
  return path.parse(program).root;
}

/**
 * @param {string} name a path, or a program's bare name
 * @param {string[]} trustedFolders
 */
function placesOf(name, trustedFolders) {
  if (/^~[/\\]/.test(name)) return [path.join(os.homedir(), name.slice(2))];
  if (path.isAbsolute(name)) return [name];
  if (path.basename(name) !== name) return trustedFolders.map(folder => path.join(folder, name));
  // An editor that was started from the desktop often lacks Cargo's folder in its PATH.
  const cargo = path.join(process.env.CARGO_HOME || path.join(os.homedir(), '.cargo'), 'bin');
  const folders = [...(process.env.PATH ?? '').split(path.delimiter), cargo];
  return folders.filter(folder => path.isAbsolute(folder)).map(folder => path.join(folder, name));
}

/** @param {string} file */
function withEndings(file) {
  return process.platform === 'win32' ? [`${file}.exe`, file] : [file];
}

/** @param {string} file */
function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/**
 * The client would start a program that has no server five times, with several messages that name no cause.
 *
 * @param {string} program
 */
async function requireServer(program) {
  const options = {cwd: neutralFolder(program), timeout: SECONDS_TO_ANSWER * 1000};
  const answer = await promisify(execFile)(program, ['server', '--help'], options).catch(() => undefined);
  if (!answer?.stdout.includes('koka-syntax')) {
    throw new Error(`${program} has no language server for Koka. To get one, ${HOW_TO_INSTALL}.`);
  }
}
