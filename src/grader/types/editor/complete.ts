import ts from 'typescript';
import type { Span } from '../../advice/advice.ts';
import { addImport, importStatement } from './add-import.ts';
import type { Completion, Completions } from './answers.ts';
import { type Asked, nodeAt } from './asked.ts';
import { importableFiles, importableModules, importableNames, relativePath } from './modules.ts';
import { PREFERENCES } from './preferences.ts';

const NONE: Completions = { entries: [], incomplete: false };
/** TypeScript's own sort keys: a name that the file declares is before the first, and a global one is that. */
const GLOBAL = '15';
const TO_IMPORT = '16';

/** `trigger` is the character that was typed, if that is why completions are wanted. */
export function complete(asked: Asked, trigger?: string): Completions {
  const { service, file, offset } = asked;
  const node = nodeAt(file, offset);
  const inString = insideOf(node, offset);
  if (inString && isSpecifier(node)) return { entries: specifiers(asked, inString), incomplete: false };
  if (trigger === '/' || (trigger && `'"`.includes(trigger) && inString?.start !== offset)) return NONE;

  const line = file.text.slice(file.text.lastIndexOf('\n', offset - 1) + 1, offset);
  const typed = /#?[\p{ID_Continue}$]*$/u.exec(line.slice(-200))?.[0] ?? '';
  const word = { start: offset - typed.length, length: typed.length };
  const statements = inString ? undefined : wholeImports(asked, line, typed);
  if (statements) return { entries: statements, incomplete: true };

  const triggerCharacter = trigger as ts.CompletionsTriggerCharacter | undefined;
  const found = service.getCompletionsAtPosition(file.fileName, offset, { ...PREFERENCES, triggerCharacter });
  if (!found) return NONE;
  const entries = found.entries.map((entry) => fromEntry(asked, entry, inString ?? word));

  // Where the globals are on offer, so is anything else that could be in scope.
  const has = (name: string): boolean => entries.some((entry) => entry.name === name);
  if (inString || found.isMemberCompletion || !has('globalThis')) return { entries, incomplete: false };
  if (typed === '') return { entries, incomplete: true };

  const declared = new Set(entries.filter(({ sortText }) => sortText < GLOBAL).map(({ name }) => name));
  const wantsValue = has('parseInt');
  const toImport = importableNames(asked)
    .filter(({ kind }) => (wantsValue ? kind !== 'type' : kind !== 'const' && kind !== 'function'))
    .filter(({ name }) => !declared.has(name) && couldMean(typed, name))
    .map((wanted, rank): Completion => ({
      name: wanted.name,
      kind: wanted.kind,
      sortText: TO_IMPORT + sortKey(wanted.name, rank),
      edit: { ...word, text: wanted.name },
      imported: { from: wanted.from, edits: addImport(file, wanted) },
    }));
  return { entries: [...entries, ...toImport], incomplete: false };
}

/** The shortest name first, so that a name typed in full is never passed over, and then the likeliest source. */
function sortKey(name: string, rank: number): string {
  return [name.length, rank].map((part) => String(part).padStart(5, '0')).join('');
}

function fromEntry({ file, offset }: Asked, entry: ts.CompletionEntry, typed: Span): Completion {
  const { name, kind, sortText, insertText = name, replacementSpan, kindModifiers } = entry;
  const { start, length } = replacementSpan ?? typed;
  return {
    name,
    kind,
    sortText,
    edit: { start, length: Math.max(length, offset - start), text: insertText },
    // `?.name` and `['a-b']` take the place of the dot too, which then counts as typed.
    filterText: start < typed.start ? file.text.slice(start, typed.start) + name : undefined,
    isDeprecated: kindModifiers?.includes('deprecated'),
  };
}

/** Whether the typed letters are in the name in order, starting at one of its words. */
function couldMean(typed: string, name: string): boolean {
  const [first = '', ...rest] = typed.toLowerCase();
  const lower = name.toLowerCase();
  let at = lower.startsWith(first) ? 0 : name.indexOf(first.toUpperCase());
  for (const letter of rest) if (at >= 0) at = lower.indexOf(letter, at + 1);
  return at >= 0;
}

/** What is between the quotes, if the offset is. A string that is not closed yet ends at the offset. */
function insideOf(node: ts.Node, offset: number): Span | undefined {
  if (!ts.isStringLiteralLike(node)) return undefined;
  const start = node.getStart() + 1;
  const end = node.isUnterminated ? offset : node.end - 1;
  return start <= offset && offset <= end ? { start, length: end - start } : undefined;
}

function isSpecifier({ parent }: ts.Node): boolean {
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isExternalModuleReference(parent) ||
    (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent)) ||
    (ts.isCallExpression(parent) && /^(import|require|vi\.(mock|doMock))$/.test(parent.expression.getText()))
  );
}

/** TypeScript would list all of Node's modules, each twice, and none of the packages. */
function specifiers(asked: Asked, span: Span): Completion[] {
  const files = importableFiles(asked).map((other) => relativePath(asked.path, other));
  return [...files, ...importableModules(asked)].map((name) => ({
    name,
    kind: files.includes(name) ? 'script' : 'module',
    sortText: `${files.includes(name) ? 0 : name.startsWith('node:') ? 1 : 2}${name}`,
    edit: { ...span, text: name },
  }));
}

/** On a line that so far says only `import { readF }`, the whole statement. */
function wholeImports(asked: Asked, before: string, typed: string): Completion[] | undefined {
  const { file, offset } = asked;
  const [after] = /^[ }]*;?(?=\n|$)/.exec(file.text.slice(offset)) ?? [];
  if (after === undefined || !/^import (type )?\{ *[\w$]+$/.test(before)) return undefined;
  const span = { start: offset - before.length, length: before.length + after.length };
  return importableNames(asked)
    .filter(({ name, isDefault }) => !isDefault && couldMean(typed, name))
    .map((wanted, rank) => ({
      name: wanted.name,
      kind: wanted.kind,
      sortText: sortKey(wanted.name, rank),
      edit: {
        ...span,
        text: importStatement(before.includes(' type ') ? { ...wanted, kind: 'type' } : wanted),
      },
      filterText: before.slice(0, -typed.length) + wanted.name,
      imported: { from: wanted.from, edits: [] },
    }));
}
