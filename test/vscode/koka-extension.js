// A stand-in for Koka's own extension. It has that one's name, language and scope, and knows one name, `size`.

export const KOKA_EXTENSION = {
  'package.json': {
    name: 'language-koka',
    publisher: 'koka',
    version: '3.1.3',
    engines: {vscode: '^1.85.0'},
    main: 'extension.js',
    activationEvents: ['onStartupFinished'],
    contributes: {
      languages: [{id: 'koka', extensions: ['.kk', '.kki', '.kkc']}],
      grammars: [{language: 'koka', scopeName: 'source.koka', path: 'grammar.json'}],
    },
  },
  'grammar.json': {
    scopeName: 'source.koka',
    patterns: [{name: 'comment', begin: '//', end: '$', patterns: [{name: 'keyword', match: 'NOTE'}]}],
  },
  'extension.js': `
    const vscode = require('vscode');
    exports.activate = () => {
      vscode.languages.registerDefinitionProvider('koka', {
        provideDefinition: (document, position) =>
          document.getText(document.getWordRangeAtPosition(position)) === 'size'
            ? new vscode.Location(document.uri, new vscode.Position(2, 0))
            : null,
      });
      const isAtSize = (document, position) => document.lineAt(position).text.includes('size');
      vscode.languages.registerHoverProvider('koka', {
        provideHover: (document, position) =>
          isAtSize(document, position) ? new vscode.Hover(new vscode.MarkdownString().appendCodeblock('stand-in', 'koka')) : null,
      });
      vscode.languages.registerSignatureHelpProvider('koka', {
        provideSignatureHelp: (document, position) =>
          isAtSize(document, position) ? {signatures: [{label: 'stand-in', parameters: []}], activeSignature: 0, activeParameter: 0} : null,
      }, '(', ',');
      vscode.languages.registerCompletionItemProvider('koka', {
        provideCompletionItems: () => [new vscode.CompletionItem('size', vscode.CompletionItemKind.Function)],
      });
      vscode.window.setStatusBarMessage('The stand-in is active');
    };`,
};
