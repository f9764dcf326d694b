import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { dataAttributeRules } from './eslint.dataAttributes.js';
import { zones } from './eslint.layers.js';
import { messageRules } from './eslint.messages.js';

const forbidImports = (...group) => ({ 'no-restricted-imports': ['error', { patterns: group }] });

export default defineConfig(
  globalIgnores(['dist', 'coverage', '.bench']),
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: { globals: globals.node },
    rules: { 'no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['test/**', 'scripts/bench/**', 'scripts/screenshots.js'],
    languageOptions: { globals: { ...globals.mocha, ...globals.browser } },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['client/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    rules: forbidImports('node:*'),
  },
  dataAttributeRules,
  messageRules,
  { files: ['client/ui/**'], rules: forbidImports('node:*', '*redux*', '@reduxjs/*') },
  {
    files: ['client/domain/**'],
    rules: {
      ...forbidImports('node:*', 'react', 'react-*', '*redux*', '@reduxjs/*'),
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'fetch', 'Buffer'],
    },
  },
);
