/** What the type checker has to say of the learner's files. */
import ts from 'typescript';
import { type Advice, type Slip, toAdvice } from '../advice/advice.ts';
import { overlookedCharacter, strayCharacter, withInvisiblesNamed } from '../advice/characters.ts';
import { codeOnly } from '../advice/code-only.ts';
import { fenceIn } from '../advice/fences.ts';
import { explainMissingExport } from '../advice/missing-export.ts';
import { refusalsIn } from '../advice/node/refusals.ts';
import { explainSyntaxErrors, withoutRepeats } from '../advice/pasted.ts';
import { SUITE } from '../layout.ts';
import type { Files } from '../verdict.ts';
import { missingExports } from './missing-exports.ts';

export interface Review {
  /** With any of these, a submission does not pass. */
  errors: Advice[];
  /** What Node would refuse. They change no verdict. */
  warnings: Advice[];
}

const MOST_PROBLEMS = 50;
const NO_CHECK = /^\s*\/\/\/?\s*@ts-nocheck\b/;

function ownFiles(sources: Files): [path: string, source: string][] {
  return Object.entries(sources).filter(([path]) => path.startsWith('solution/') && path.endsWith('.ts'));
}

/** The strict type errors. Slips are named only in place of an error, so naming one never changes a verdict. */
export function errorsIn(service: ts.LanguageService, sources: Files): Advice[] {
  return ownFiles(sources).flatMap(([path, source]) => {
    const syntactic = service.getSyntacticDiagnostics(`/${path}`);
    const found = (syntactic.length > 0 ? syntactic : service.getSemanticDiagnostics(`/${path}`))
      .filter(({ category }) => category === ts.DiagnosticCategory.Error)
      .slice(0, MOST_PROBLEMS)
      .map(({ start = 0, length = 0, messageText }) => ({
        start,
        length,
        message: withInvisiblesNamed(ts.flattenDiagnosticMessageText(messageText, '\n')),
      }));

    const explain = (): Slip[] => {
      const fence = fenceIn(source);
      if (fence) return [fence];
      return syntactic.length > 0
        ? explainSyntaxErrors(path, source, found)
        : explainTypeErrors(service, sources, path, found);
    };
    return [...(found.length > 0 ? explain() : []), ...optOut(source)].map((slip) =>
      toAdvice(path, source, slip),
    );
  });
}

function explainTypeErrors(
  service: ts.LanguageService,
  sources: Files,
  path: string,
  errors: Slip[],
): Slip[] {
  const code = codeOnly(sources[path] ?? '');
  const program = service.getProgram();
  const missing = program ? missingExports(program, sources, path) : [];
  const explained = errors.map((error) => {
    const wanted = missing.find(({ span }) => span.start === error.start);
    // `a &lt; b` parses, and is found only because there is no `lt`.
    if (!wanted)
      return (error.message.startsWith('Cannot find name') && strayCharacter(code, error)) || error;
    const { file, message, fix } = explainMissingExport(sources, wanted);
    return { ...error, message, fix: `solution/${file}` === path ? fix : undefined };
  });
  return withoutRepeats(explained);
}

function optOut(source: string): Slip[] {
  const comment = ts
    .getLeadingCommentRanges(source, 0)
    ?.find(({ pos, end }) => NO_CHECK.test(source.slice(pos, end)));
  const message = 'Remove @ts-nocheck: a pass needs this file to be type-checked.';
  return comment ? [{ start: comment.pos, length: comment.end - comment.pos, message }] : [];
}

export function warningsIn(service: ts.LanguageService, sources: Files): Advice[] {
  const program = service.getProgram();
  return ownFiles(sources).flatMap(([path, source]) => {
    const file = program?.getSourceFile(`/${path}`);
    if (!program || !file || program.getSyntacticDiagnostics(file).length > 0) return [];
    return refusalsIn(file, { program, sources, path }).map((slip) => toAdvice(path, source, slip));
  });
}

/** What the compiler will refuse at Submit although the types are right, for the editor to show beforehand. */
export function foreseenIn(service: ts.LanguageService, sources: Files, suite = ''): Advice[] {
  const program = service.getProgram();
  const all = { ...sources, [SUITE]: suite };
  const isReadable = (path: string): boolean =>
    service.getSyntacticDiagnostics(`/${path}`).length === 0 && !fenceIn(sources[path] ?? '');
  const missing = (program ? missingExports(program, all, SUITE) : []).filter(
    ({ exporter }) => exporter.startsWith('solution/') && isReadable(exporter),
  );
  const unseen = ownFiles(sources).flatMap(([path, source]) => {
    const slip = overlookedCharacter(source) && overlookedCharacter(codeOnly(source));
    return slip ? [toAdvice(path, source, slip)] : [];
  });
  return [...missing.map((wanted) => explainMissingExport(all, wanted)), ...unseen];
}
