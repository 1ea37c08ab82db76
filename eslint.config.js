import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/testing/**', 'e2e/**'];
const node = { regex: '^node:', message: 'Node belongs in electron/.' };
const react = { regex: '^(react|zustand)', message: 'The interface belongs in renderer/.' };
const electron = { regex: '^electron$', message: 'Only electron/desktop/ imports Electron.' };
const backEnd = { regex: '(^|/)electron/', message: 'Reach the back end through shared/api.ts.' };
const renderer = { regex: '(^|/)renderer/', message: 'Nothing imports the renderer.' };
const enterprise = { regex: '^ag-grid-enterprise', message: 'Community AG Grid only.' };

const layer = (folder, patterns) => ({
  files: [`${folder}/**`],
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default ts.config(
  { ignores: ['dist', 'release', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{shared,electron,renderer}/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  layer('shared', [node, react, electron, backEnd, renderer]),
  layer('renderer', [node, electron, backEnd, enterprise]),
  layer('electron', [react, electron, renderer]),
  layer('electron/desktop', [react, renderer]),
  {
    files: ['shared/**'],
    ignores: tests,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
  },
  // Electron's types declare each class twice, which this rule takes for a forged instance.
  { files: ['electron/desktop/**'], rules: { '@typescript-eslint/no-unsafe-class-instance-assignment': 'off' } },
  { files: ['renderer/**'], ignores: tests, rules: { 'no-restricted-globals': ['error', 'process', 'Buffer'] } },
);
