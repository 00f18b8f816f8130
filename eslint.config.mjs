import js from '@eslint/js'
import globals from 'globals'
import tseslint from 'typescript-eslint'
import layers from './scripts/eslintLayers.mjs'
import entries from './scripts/packaging/entries.js'

export default tseslint.config(
  { ignores: ['**/dist/', '**/.nuxt/', ...entries.ROOT_NAMES] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [tseslint.configs.recommended],
    rules: {
      // The public types need both, to accept what Vue's and vca's accept.
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_', argsIgnorePattern: '^_' }],
      // The runtime is ES5, where rest parameters copy `arguments` in a loop.
      'prefer-rest-params': 'off',
      '@typescript-eslint/no-this-alias': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { project: { rules: { layers } } },
    rules: {
      'project/layers': 'error',
      '@typescript-eslint/explicit-module-boundary-types': ['error', { allowArgumentsExplicitlyTypedAsAny: true }],
      '@typescript-eslint/no-restricted-imports': ['error', { paths: [{ name: 'vue', allowTypeImports: true }] }],
    },
  },
  // These are the entries that stand for `vue`.
  { files: ['src/v3/entries/*.ts'], rules: { '@typescript-eslint/no-restricted-imports': 'off' } },
)
