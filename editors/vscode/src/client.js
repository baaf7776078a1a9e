// @ts-check
// The connection to one run of the server.

import * as vscode from 'vscode';
import * as lsp from 'vscode-languageclient/node';

import {DOCUMENTS, isKoka} from './languages.js';
import {BESIDE_KOKA} from './neighbour.js';
import {warnOfOption} from './notices.js';
import {neutralFolder} from './program.js';
import {SECTION, chosenOptions} from './settings.js';
import {besideGrammar} from './tokens.js';

/** Koka's extension gives the language `koka` to the compiler's own files too, which have another syntax. */
const COMPILER_OUTPUT = /\.kk[ic]$/;
const STATUS_MILLISECONDS = 8000;

export class KokaClient extends lsp.LanguageClient {
  /**
   * The options with which the server started. It goes back to these for each one that a later message leaves out.
   *
   * @type {Record<string, unknown>}
   */
  #initialOptions = {};

  /**
   * @param {string} program
   * @param {vscode.LogOutputChannel} log
   */
  constructor(program, log) {
    super(SECTION, 'Koka Syntax', {command: program, args: ['server'], options: {cwd: neutralFolder(program)}}, {
      documentSelector: DOCUMENTS,
      outputChannel: log,
      initializationOptions: () => (this.#initialOptions = chosenOptions()),
      middleware: {
        ...BESIDE_KOKA,
        sendRequest: offeringSetting,
        handleDiagnostics: (uri, found, next) => next(uri, COMPILER_OUTPUT.test(uri.path) ? [] : found),
        provideDocumentSemanticTokens: async (document, cancel, next) =>
          this.#tokensFor(document, await next(document, cancel)),
        provideDocumentRangeSemanticTokens: async (document, range, cancel, next) =>
          this.#tokensFor(document, await next(document, range, cancel)),
      },
    });
    this.onNotification('koka-syntax/optionWarning', warnOfOption);
  }

  /**
   * @param {lsp.InitializeParams} params
   * @override
   */
  fillInitializeParams(params) {
    super.fillInitializeParams(params);
    params.capabilities.experimental = {...params.capabilities.experimental, optionsAreSettings: true};
  }

  async sendOptions() {
    if (!this.isRunning()) return;
    const resets = Object.fromEntries(Object.keys(this.#initialOptions).map(name => [name, null]));
    const settings = {[SECTION]: {...resets, ...chosenOptions()}};
    await this.sendNotification(lsp.DidChangeConfigurationNotification.type, {settings});
  }

  /**
   * A refusal, such as to format a file with a syntax error, is no fault and needs no notification.
   * That of a rename is passed on, since the editor shows its reason at the name.
   *
   * @template T
   * @param {lsp.MessageSignature} request
   * @param {vscode.CancellationToken | undefined} cancel
   * @param {unknown} error
   * @param {T} noAnswer
   * @param {boolean} [showsNotification]
   * @param {boolean} [throwsOnCancel]
   * @returns {T}
   * @override
   */
  handleFailedRequest(request, cancel, error, noAnswer, showsNotification, throwsOnCancel) {
    // The editor goes on asking while the server stops, as it does for a restart.
    if (!this.isRunning()) return noAnswer;
    const isRefusal = error instanceof lsp.ResponseError && error.code === lsp.LSPErrorCodes.RequestFailed;
    if (!isRefusal || request.method === lsp.RenameRequest.method) {
      return super.handleFailedRequest(request, cancel, error, noAnswer, showsNotification, throwsOnCancel);
    }
    this.outputChannel.info(`${request.method}: ${error.message}`);
    if (error.data?.notFormatted) {
      vscode.window.setStatusBarMessage(`Koka: ${error.message}`, STATUS_MILLISECONDS);
    }
    return noAnswer;
  }

  /**
   * @param {vscode.TextDocument} document
   * @param {vscode.SemanticTokens | null | undefined} tokens
   */
  #tokensFor(document, tokens) {
    const legend = this.initializeResult?.capabilities.semanticTokensProvider?.legend;
    // Markdown's grammar does not know the fences of a literate file, so with that every token is needed.
    return tokens && legend && isKoka(document) ? besideGrammar(tokens, legend.tokenTypes) : tokens;
  }
}

/**
 * The editor's own message for a refused rename has no button.
 *
 * @type {NonNullable<lsp.Middleware['sendRequest']>}
 */
async function offeringSetting(request, params, cancel, next) {
  try {
    return await next(request, params, cancel);
  } catch (error) {
    if (!(error instanceof lsp.ResponseError && error.data?.option)) throw error;
    warnOfOption({message: error.message, option: error.data.option});
    if ((typeof request === 'string' ? request : request.method) !== lsp.RenameRequest.method) throw error;
    return /** @type {any} */ ({changes: {}});
  }
}
