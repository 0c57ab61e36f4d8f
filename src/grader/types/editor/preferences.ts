import ts from 'typescript';

/** Code that TypeScript writes looks like the course's, and runs with `node main.ts`. */
export const PREFERENCES: ts.UserPreferences = {
  quotePreference: 'single',
  // With `allowImportingTsExtensions`, this means `.ts`.
  importModuleSpecifierEnding: 'js',
  preferTypeOnlyAutoImports: true,
  includeCompletionsWithInsertText: true,
  includeAutomaticOptionalChainCompletions: true,
  providePrefixAndSuffixTextForRename: true,
};

export const FORMAT: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings('\n'),
  indentSize: 2,
  tabSize: 2,
  semicolons: ts.SemicolonPreference.Insert,
};
