import { lineAt, type Slip } from './advice.ts';
import { curlyQuoteIn, strayCharacter } from './characters.ts';
import { codeOnly } from './code-only.ts';
import { strayMargin } from './margins.ts';

/** A file's syntax errors, in which those that come from copying and pasting are replaced by their cause. */
export function explainSyntaxErrors(path: string, source: string, errors: Slip[]): Slip[] {
  const margin = errors[0] && strayMargin(source, errors[0].start);
  if (margin) return [margin];

  const code = codeOnly(source);
  const explained = errors.map((error) => {
    const line = lineAt(source, error.start);
    return (
      strayCharacter(code, line, path.endsWith('.json')) ??
      (/unterminated string/i.test(error.message) ? curlyQuoteIn(source, line) : undefined) ??
      error
    );
  });
  return withoutRepeats(explained);
}

export function withoutRepeats(slips: Slip[]): Slip[] {
  return [...new Map(slips.map((slip) => [`${slip.start} ${slip.message}`, slip])).values()];
}
