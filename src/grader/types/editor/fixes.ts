import ts from 'typescript';
import { addImport } from './add-import.ts';
import type { CodeFix } from './answers.ts';
import { type Asked, isOwn } from './asked.ts';
import { importableNames } from './modules.ts';
import { FORMAT, PREFERENCES } from './preferences.ts';

const MISSING_NAME = /^(Cannot find name(space)?|No value exists in scope for the shorthand property) '/;
const MOST_PROBLEMS = 5;

/** Fixes for the problems in the `length` characters from the cursor or, if there are none, on its line. */
export function fixes(asked: Asked, length: number): CodeFix[] {
  const { service, file, offset } = asked;
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  const all = [
    ...service.getSyntacticDiagnostics(file.fileName),
    ...service.getSemanticDiagnostics(file.fileName),
    ...service.getSuggestionDiagnostics(file.fileName),
  ].map((problem) => ({ ...problem, start: problem.start ?? 0, length: problem.length ?? 0 }));
  const onLine = all.filter(
    ({ start, length: size }) =>
      lineOf(start) <= lineOf(offset + length) && lineOf(start + size) >= lineOf(offset),
  );
  const touched = onLine.filter(
    ({ start, length: size }) => start <= offset + length && start + size >= offset,
  );

  const found = (touched.some(isError) ? touched : onLine)
    .slice(0, MOST_PROBLEMS)
    .flatMap((problem) => fixesFor(asked, problem));
  return found.filter(({ title }, i) => found.findIndex((other) => other.title === title) === i);
}

function isError({ category }: ts.Diagnostic): boolean {
  return category === ts.DiagnosticCategory.Error;
}

function fixesFor(
  asked: Asked,
  { start, length, code, messageText }: ts.Diagnostic & ts.TextSpan,
): CodeFix[] {
  const { service, file, path } = asked;
  const isMissing = MISSING_NAME.test(ts.flattenDiagnosticMessageText(messageText, '\n'));
  const name = file.text.slice(start, start + length);
  const imports = (isMissing ? importableNames(asked) : [])
    .filter((wanted) => wanted.name === name)
    .map((wanted, rank) => ({
      title: `Import ${name} from '${wanted.from}'`,
      edits: { [path]: addImport(file, wanted) },
      isPreferred: rank === 0,
    }));

  // TypeScript would search every declaration for the name, and offer modules that the sandbox lacks.
  const preferences = isMissing ? { ...PREFERENCES, autoImportFileExcludePatterns: ['/**/*'] } : PREFERENCES;
  const others = service
    .getCodeFixesAtPosition(file.fileName, start, start + length, [code], FORMAT, preferences)
    .filter(({ changes, commands }) => changes.length > 0 && !commands)
    .filter(({ changes }) => changes.every(({ fileName, isNewFile }) => isOwn(fileName) && !isNewFile))
    .map(({ description, changes, fixName }) => ({
      title: description,
      edits: Object.fromEntries(
        changes.map(({ fileName, textChanges }) => [
          fileName.slice(1),
          textChanges.map(({ span, newText }) => ({ ...span, text: newText })),
        ]),
      ),
      isPreferred: fixName === 'spelling' && imports.length === 0,
    }));
  return [...imports, ...others];
}
