import ts from 'typescript';
import type { Span } from '../../advice/advice.ts';
import type { EditsByPath, Refusal } from './answers.ts';
import { type Asked, isLibrary, isOwn, nodeAt } from './asked.ts';
import { isIdentifier } from './exports.ts';
import { PREFERENCES } from './preferences.ts';

interface Plan {
  span: Span;
  name: string;
  kind: string;
  locations: readonly ts.RenameLocation[];
}

const MEMBERS = ['property', 'method', 'getter', 'setter', 'accessor', 'enum member'];

/** The name at the cursor, if it can be renamed. */
export function renameTarget(asked: Asked): Span | Refusal {
  const plan = planFor(asked);
  return 'refusal' in plan ? plan : plan.span;
}

export function rename(asked: Asked, typed: string): { edits: EditsByPath } | Refusal {
  const plan = planFor(asked);
  if ('refusal' in plan) return plan;

  const mark = plan.name.startsWith('#') && plan.kind !== 'string' ? '#' : '';
  const name = mark ? typed.trim().replace(/^#/, '') : typed.trim();
  // A reserved word will do for a member, and almost anything for the text of a string.
  const isValid =
    plan.kind === 'string'
      ? !/['"`\\]/.test(name)
      : isIdentifier(name) || (MEMBERS.includes(plan.kind) && /^[a-z]+$/.test(name));
  if (!isValid) return { refusal: `Nothing was renamed: ${name} cannot be used as a name here.` };

  const edits: EditsByPath = {};
  for (const { fileName, textSpan, prefixText = '', suffixText = '' } of plan.locations)
    (edits[fileName.slice(1)] ??= []).push({ ...textSpan, text: prefixText + mark + name + suffixText });
  return { edits };
}

function planFor(asked: Asked): Plan | Refusal {
  const { service, checker, file, offset } = asked;
  const node = nodeAt(file, offset);
  const info = service.getRenameInfo(file.fileName, offset, PREFERENCES);
  const symbol = ts.isMemberName(node) ? symbolOf(checker, node) : undefined;
  const declarations = (symbol && exportedAs(checker, symbol))?.declarations ?? [];

  const foreign = (info.canRename ? declarations : (symbol?.declarations ?? []))
    .map((declaration) => declaration.getSourceFile().fileName)
    .find((fileName) => !isOwn(fileName));
  if (foreign) return refuse(node.getText(), foreign);
  if (!info.canRename) return { refusal: 'There is no name here that can be renamed.' };

  // From an import, TypeScript would only add `as`, and leave the other files alone.
  const origin = ts.getNameOfDeclaration(declarations[0]);
  const [fileName, position] = origin
    ? [origin.getSourceFile().fileName, origin.getStart()]
    : [file.fileName, offset];
  const locations = service.findRenameLocations(fileName, position, false, false, PREFERENCES) ?? [];
  const { start, length } = info.triggerSpan;
  const name = file.text.slice(start, start + length);
  const fixed = locations.find((location) => !isOwn(location.fileName));
  if (fixed) return refuse(name, fixed.fileName);
  return { span: info.triggerSpan, name, kind: info.kind, locations };
}

/** In `{ name }`, the variable and not the property. */
function symbolOf(checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
}

/** The export that a symbol stands for, if it is imported under its own name. */
function exportedAs(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol | undefined {
  const isImported = symbol.declarations?.some((node) => ts.isImportSpecifier(node) && !node.propertyName);
  return isImported ? checker.getImmediateAliasedSymbol(symbol) : undefined;
}

function refuse(name: string, fileName: string): Refusal {
  const where = isLibrary(fileName) ? 'a library' : `${fileName.slice(1)}, which is read-only`;
  return { refusal: `${name} cannot be renamed: it comes from ${where}.` };
}
