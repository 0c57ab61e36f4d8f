import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/**
 * Imports point one way: see docs/architecture.md.
 * @param {string} folder
 * @param {string[]} others
 */
function neverImports(folder, others) {
  const group = others.map((other) => `**/${other}/**`);
  return defineConfig({
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group }] }] },
  });
}

export default defineConfig(
  globalIgnores(['bin', 'dist', '.astro', '.cache', 'test-results']),
  js.configs.recommended,
  tseslint.configs.recommended,
  astro.configs.recommended,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreUsingDeclarations: true }] } },
  {
    files: ['{src,bench}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['scripts/**', '*.config.*'], languageOptions: { globals: { console: false, process: false } } },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    // Lessons and starters show faults on purpose, and leave parameters for the learner to use.
    files: ['content/**', 'exercises/*/*/starter/**'],
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      'no-unsafe-finally': 'off',
      'no-useless-assignment': 'off',
      'preserve-caught-error': 'off',
    },
  },
  neverImports('course', ['components', 'grader', 'progress', 'sandbox', 'cli']),
  neverImports('progress', ['components', 'grader', 'course', 'sandbox', 'cli']),
  neverImports('grader', ['components', 'progress', 'course', 'cli', 'sandbox/*']),
  neverImports('coverage', ['components', 'grader', 'progress', 'course', 'sandbox', 'cli']),
  neverImports('offline', ['components', 'grader', 'progress', 'course', 'sandbox', 'cli']),
  neverImports('shell', ['components', 'grader', 'progress', 'course', 'sandbox', 'cli']),
  neverImports('sandbox', ['components', 'progress', 'course', 'grader', 'cli']),
);
