/** esbuild's errors in the learner's terms. */
import type { Location, Message } from 'esbuild-wasm';
import type { Diagnostic, Files } from '../verdict.ts';
import { displayName, type Span, toAdvice } from './advice.ts';
import { withInvisiblesNamed } from './characters.ts';
import { explainMissingExport, type MissingExport } from './missing-export.ts';
import { explainSyntaxErrors } from './pasted.ts';

const MISSING_EXPORT =
  /^No matching export in "source:([^"?]+?)(?:\?[^"]*)?(?: with \{.*\})?" for import "(.+)"$/;

export function pathOf({ location }: Message): string {
  return location?.file.replace(/^source:/, '') ?? '';
}

export function missingExportIn(files: Files, message: Message): MissingExport | undefined {
  const [, exporter, name] = MISSING_EXPORT.exec(message.text) ?? [];
  const importer = pathOf(message);
  return exporter && name
    ? { name, exporter, importer, span: spanIn(files[importer] ?? '', message.location) }
    : undefined;
}

export function explainBuildError(files: Files, error: Message): Diagnostic {
  const missing = missingExportIn(files, error);
  if (missing) return explainMissingExport(files, missing);

  const path = pathOf(error);
  const source = files[path] ?? '';
  const message = withInvisiblesNamed(
    error.text
      .replace(
        /^No matching export in "library:(.+)" for import "default"$/,
        '$1 has no default export here. Import what you need by name, in braces.',
      )
      .replace(
        /^No matching export in "library:(.+)" for import "(.+)"$/,
        '"$2" from $1 is not offered here.',
      )
      .replace(/"source:([^"]+)"/g, (_, other: string) => displayName(other)),
  );
  // The suite and the entry are not the learner's to open, so a file that they lack has no place in the code.
  if (error.pluginName && !path.includes('/')) return { file: '', line: 0, column: 0, message };

  const slip = { ...spanIn(source, error.location), message };
  const [explained = slip] = error.pluginName ? [] : explainSyntaxErrors(path, source, [slip]);
  return toAdvice(path, source, explained);
}

/** esbuild counts columns in bytes, and may point into the lines that were added after the source. */
function spanIn(source: string, location: Location | null): Span {
  const { line = 1, column = 0, length = 0, lineText = '' } = location ?? {};
  const bytes = new TextEncoder().encode(lineText);
  const unitsIn = (end: number): number =>
    new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes.subarray(0, end)).length;
  const lineStart = source.split(/(?<=[\n\u2028\u2029]|\r(?!\n))/, line - 1).join('').length;
  const start = Math.min(lineStart + unitsIn(column), source.length);
  return { start, length: Math.min(unitsIn(column + length) - unitsIn(column), source.length - start) };
}
