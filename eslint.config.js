import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { noFreeText } from './scripts/lint-causes.js';

const readonly = (...names) => Object.fromEntries(names.map((name) => [name, 'readonly']));

/** The folders of src/, in the order of the way through. Each imports only from those before it. */
const LAYERS = 'base xml c model schema rules infer emit diff sync generate output cli'.split(' ');

/** An import leaves its layer by as many `../` as its file lies deep, so each depth has a rule of its own. */
const importsPointBack = LAYERS.flatMap((layer, index) =>
  [1, 2, 3, 4].map((depth) => ({
    files: [`src/${layer}/${'*/'.repeat(depth - 1)}*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(?:\\.\\./){${depth}}(?:${[...LAYERS.slice(index + 1), 'index'].join('|')})[/.]`,
              message: `src/${layer} may import only from the folders before it; see docs/design/architecture.md.`,
            },
            ...(index < LAYERS.indexOf('output')
              ? [{ regex: '^node:(?:fs|child_process|os)', message: 'Only src/output and src/cli touch the machine.' }]
              : []),
          ],
        },
      ],
    },
  })),
);

export default defineConfig(
  { ignores: ['dist', 'build', 'fixtures'] },
  js.configs.recommended,
  {
    files: ['**/*.js', '**/*.cjs'],
    languageOptions: { globals: readonly('console', 'process', 'URL', '__dirname') },
  },
  {
    files: ['docs-templates/**/*.js'],
    languageOptions: {
      globals: readonly('window', 'document', 'location', 'navigator', 'localStorage', 'history', 'setTimeout'),
    },
  },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // It takes a function that gives `undefined` after an error for one that gives nothing.
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['src/**/*.ts'], ignores: ['src/cli/**'], rules: { 'no-restricted-globals': ['error', 'process'] } },
  {
    files: ['src/**/*.ts'],
    plugins: { owgen: { rules: { 'no-free-text': noFreeText } } },
    rules: { 'owgen/no-free-text': 'error' },
  },
  importsPointBack,
);
