import type ts from 'typescript';
import type { Files } from '../verdict.ts';

/** Where imports of `.ts` files are allowed, TypeScript takes `js` to mean "with the extension", as Node needs. */
const PREFERENCES: ts.UserPreferences = {
  importModuleSpecifierPreference: 'relative',
  importModuleSpecifierEnding: 'js',
};

/** The new text of each source whose imports must change when one moves, by its path before the move. */
export function importsAfterMove(
  service: ts.LanguageService,
  sources: Files,
  from: string,
  to: string,
): Files {
  const changed: Files = {};
  for (const { fileName, textChanges } of service.getEditsForFileRename(
    `/${from}`,
    `/${to}`,
    {},
    PREFERENCES,
  )) {
    const path = fileName.slice(1);
    let text = sources[path];
    if (text === undefined) continue;
    for (const { span, newText } of textChanges.toSorted((a, b) => b.span.start - a.span.start))
      text = text.slice(0, span.start) + newText + text.slice(span.start + span.length);
    changed[path] = text;
  }
  return changed;
}
