import js from '@eslint/js';

const dsl = 'alias blank choice field grammar optional prec repeat repeat1 reserved seq token'.split(' ');

export default [
  {ignores: ['build', 'target', 'editors/vscode/dist']},
  js.configs.recommended,
  {
    languageOptions: {globals: Object.fromEntries([...dsl, 'URL'].map(name => [name, 'readonly']))},
    rules: {
      'eqeqeq': 'error',
      'no-unused-vars': ['error', {argsIgnorePattern: '^_$'}],
      'prefer-const': 'error',
    },
  },
  {
    files: ['bindings/rust/features/site/*.js'],
    languageOptions: {sourceType: 'script', globals: {document: 'readonly'}},
  },
  {
    files: ['editors/vscode/**', 'test/vscode/**'],
    languageOptions: {globals: {process: 'readonly'}},
  },
];
