/** TypeScript can import only from what is in its program, and a package is not until some file imports it. */
import ts from 'typescript';
import type { TextEdit } from '../../advice/advice.ts';
import type { Importable } from './modules.ts';

const insert = (start: number, text: string): TextEdit => ({ start, length: 0, text });

/** Node runs an import as it is written, so that of a type must say `type`. */
export function importStatement({ name, kind, from, isDefault }: Importable): string {
  const quoted = `'${from.replace(/['\\]/g, '\\$&')}'`;
  return `import ${kind === 'type' ? 'type ' : ''}${isDefault ? name : `{ ${name} }`} from ${quoted};`;
}

/** The edits that import a name: into an import of the same module if there is one, or else on a new line. */
export function addImport(file: ts.SourceFile, wanted: Importable): TextEdit[] {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const isType = wanted.kind === 'type';
  const merged = imports
    .filter((declaration) => isSameModule(specifierOf(declaration), wanted.from))
    .flatMap(({ importClause }) => importClause ?? [])
    .sort((a, b) => Number(isTypeOnly(b) === isType) - Number(isTypeOnly(a) === isType))
    .map((clause) => mergeInto(clause, wanted))
    .find((edits) => edits !== undefined);
  return merged ?? [onNewLine(file, imports, wanted)];
}

function specifierOf({ moduleSpecifier }: ts.ImportDeclaration): string {
  return ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : '';
}

function isSameModule(written: string, wanted: string): boolean {
  return [written, `node:${written}`, written.replace(/(\.js)?$/, '.ts')].includes(wanted);
}

function isTypeOnly(clause: ts.ImportClause): boolean {
  return clause.phaseModifier === ts.SyntaxKind.TypeKeyword;
}

function mergeInto(clause: ts.ImportClause, { name, kind, isDefault }: Importable): TextEdit[] | undefined {
  const { name: byDefault, namedBindings: list } = clause;
  const isType = kind === 'type';
  if (isDefault)
    return byDefault || isType || isTypeOnly(clause) ? undefined : [insert(clause.getStart(), `${name}, `)];

  const text = isType && !isTypeOnly(clause) ? `type ${name}` : name;
  if (!list) return isTypeOnly(clause) ? undefined : [insert(clause.end, `, { ${text} }`)];
  if (!ts.isNamedImports(list)) return undefined;
  if (isType || !isTypeOnly(clause)) return [addToList(list, name, text)];

  // `import type { A }` becomes `import { b, type A }`.
  return [
    { start: clause.getStart(), length: list.getStart() - clause.getStart(), text: '' },
    addToList(list, name, text),
    ...list.elements.map((element) => insert(element.getStart(), 'type ')),
  ];
}

function addToList(list: ts.NamedImports, name: string, text: string): TextEdit {
  const last = list.elements.at(-1);
  if (!last) return { start: list.getStart(), length: list.getWidth(), text: `{ ${text} }` };
  const [gap = ' '] = /\n[ \t]*$/.exec(list.getSourceFile().text.slice(last.pos, last.getStart())) ?? [];
  const next = list.elements.find((element) => element.name.text.toLowerCase() > name.toLowerCase());
  return next ? insert(next.getStart(), `${text},${gap}`) : insert(last.end, `,${gap}${text}`);
}

/** Node's modules come first, then packages, then files. */
function groupOf(specifier: string): number {
  return specifier.startsWith('node:') ? 0 : specifier.startsWith('.') ? 2 : 1;
}

function onNewLine(file: ts.SourceFile, imports: ts.ImportDeclaration[], wanted: Importable): TextEdit {
  const statement = importStatement(wanted);
  const before = imports.findLast((other) => groupOf(specifierOf(other)) <= groupOf(wanted.from));
  if (before) {
    const end = ts.getTrailingCommentRanges(file.text, before.end)?.at(-1)?.end ?? before.end;
    return insert(end, `\n${statement}`);
  }
  if (imports[0]) return insert(imports[0].getStart(), `${statement}\n`);

  // Below a #! line, but above any comment, which may belong to what follows it.
  const start = /^\ufeff?(#!.*\n)?/.exec(file.text)?.[0].length ?? 0;
  return insert(start, file.text[start] === '\n' ? `${statement}\n` : `${statement}\n\n`);
}
