import { SUITE } from '../layout.ts';
import type { Files } from '../verdict.ts';
import { type Advice, displayName, type Slip, type Span, spanOf, toAdvice } from './advice.ts';
import { withInvisiblesNamed } from './characters.ts';
import { codeOnly } from './code-only.ts';
import { exportedNames, LIKELY_CAUSES, mentions, SURE_CAUSES, underNearName } from './export-causes.ts';
import { specifierFor } from './import-paths.ts';
import { nearest } from './nearest.ts';

/** `importer` wants `name` from `exporter`, at `span`. The paths are those of a mounted workspace. */
export interface MissingExport {
  name: string;
  exporter: string;
  importer: string;
  span: Span;
}

const TOP: Span = { start: 0, length: 0 };

/** Says why an export is missing, at the place where that is best mended. */
export function explainMissingExport(sources: Files, missing: MissingExport): Advice {
  const { name, exporter, importer } = missing;
  const isOwn = (path: string): boolean => path.startsWith('solution/');
  const inExporter =
    isOwn(exporter) && exporter.endsWith('.ts') ? causeInExporter(sources, missing) : undefined;
  const inImporter = isOwn(importer) && (!inExporter || name === 'default');
  const slip = inImporter
    ? causeInImporter(sources, missing)
    : (inExporter ?? { ...TOP, message: whereItIs(sources, missing) });

  const lacks = name === 'default' ? 'has no default export' : `does not export "${name}"`;
  const who = importer === SUITE ? 'the tests need' : `${displayName(importer)} imports`;
  const fact = withInvisiblesNamed(`${displayName(exporter)} ${lacks}, which ${who}.`);
  const path = inImporter ? importer : exporter;
  return toAdvice(path, sources[path] ?? '', { ...slip, message: `${fact} ${slip.message}` });
}

function causeInExporter(sources: Files, { name, exporter, importer }: MissingExport): Slip | undefined {
  const source = sources[exporter] ?? '';
  const code = codeOnly(source);
  if (name === 'default') return namedForDefault(source, code);

  const importing = codeOnly(sources[importer] ?? '');
  const firstOf = (causes: typeof SURE_CAUSES): Slip | undefined =>
    causes.map((cause) => cause(code, name)).find(Boolean);
  const sure = firstOf(SURE_CAUSES);
  if (sure) return sure;
  const near = underNearName(code, name, (other) => mentions(importing, other));
  // Between two files of the learner's, either spelling may be the one that was meant.
  if (near && importer !== SUITE)
    return { ...near, message: near.message.replace(/\.$/, ', or correct the import.'), fix: undefined };
  return near ?? (otherExporter(sources, name, exporter) ? undefined : firstOf(LIKELY_CAUSES));
}

function namedForDefault(source: string, code: string): Slip {
  const [only, ...others] = exportedNames(code);
  if (!only || others.length > 0) return { ...TOP, message: 'Add `export default` with what is wanted.' };
  const line = `export default ${only};`;
  const found = /\bexport\b(?!\s+(type|interface)\b)/.exec(code);
  return {
    ...(found ? spanOf(found) : TOP),
    message: `It exports ${only} by name. Add \`${line}\`.`,
    fix: { title: `Add ${line}`, edits: [{ start: source.length, length: 0, text: `\n${line}\n` }] },
  };
}

function causeInImporter(sources: Files, missing: MissingExport): Slip {
  const { name, exporter, importer, span } = missing;
  const code = codeOnly(sources[exporter] ?? '');
  const names = exportedNames(code);
  const source = sources[importer] ?? '';
  const replaced = (message: string, text: string): Slip => ({
    ...span,
    message,
    fix: { title: `Import ${text}`, edits: [{ ...span, text }] },
  });

  if (exporter.endsWith('.json'))
    return {
      ...span,
      message: 'A JSON file has only a default export. Import that, and read its properties.',
    };
  if (names.includes(name)) return { ...span, message: 'Mend the errors in that file first.' };
  if (name === 'default') {
    const local = source.slice(span.start, span.start + span.length);
    const meant = names.includes(local) ? local : names.length === 1 ? names[0] : nearest(local, names);
    if (!meant)
      return { ...span, message: `Import what you need by name, in braces. ${listed(names)}`.trim() };
    const braces = `{ ${meant === local ? meant : `${meant} as ${local}`} }`;
    const message = `It exports ${meant} by name. Write \`import ${braces}\`, with the braces.`;
    const isAlone = /^\s+from\b/.test(source.slice(span.start + span.length));
    return isAlone ? replaced(message, braces) : { ...span, message };
  }
  const near = nearest(name, names);
  if (near) return replaced(`It exports "${near}". Import that.`, near);
  const other = otherExporter(sources, name, exporter);
  if (other) return { ...span, message: `Import it from '${specifierFor(importer, other)}'.` };
  if (/\bexport\s+default\b/.test(code))
    return { ...span, message: `It has a default export. Write \`import ${name}\`, without the braces.` };
  return { ...span, message: listed(names) || 'It exports nothing by name.' };
}

function whereItIs(sources: Files, { name, exporter }: MissingExport): string {
  const other = otherExporter(sources, name, exporter);
  if (!other) return 'Declare it in this file, with `export` before it.';
  const line = `export { ${name} } from '${specifierFor(exporter, other)}';`;
  return `${displayName(other)} does. Move it to this file, or add \`${line}\`.`;
}

function otherExporter(sources: Files, name: string, exporter: string): string | undefined {
  return Object.entries(sources).find(
    ([path, source]) =>
      path !== exporter &&
      /\/.+\.ts$/.test(path) &&
      source.includes(name) &&
      exportedNames(codeOnly(source)).includes(name),
  )?.[0];
}

function listed(names: string[]): string {
  return names.length > 0 ? `It exports: ${[...new Set(names)].join(', ')}.` : '';
}
