/**
 * esbuild leaves `import(name)` to the browser, which has no files. So the keyword is swapped for the name of
 * a function. Both have six letters, which keeps the source map true.
 */
export const IMPORTER = '$mp0rt';

const COMPUTED_IMPORT = /(?<![\w$.#])import(?=\s*\((?!\s*(?:'[^'\n]*'|"[^"\n]*"|`[^`$]*`)\s*[,)]))/g;

export function markComputedImports(source: string): string {
  return source.replace(COMPUTED_IMPORT, () => IMPORTER);
}

/** esbuild renames the marks that were calls. Any that are left were in a string, or named a method. */
export function unmark(bundle: string): string {
  return bundle.replaceAll(IMPORTER, 'import');
}
