import { lineAt, type TextEdit } from './advice.ts';
import { isTopLevel } from './code-only.ts';

const NAME = '[\\p{ID_Start}$_][\\p{ID_Continue}$]*';
const ONE = new RegExp(
  `^(?:module\\.)?exports\\.(${NAME})\\s*=(?!=)\\s*(?:(${NAME})(?=[ \\t]*(?:;|\\r?\\n|$)))?`,
  'u',
);
const ALL = /^module\.exports\s*=(?!=)\s*/;
const MEMBER = `${NAME}(?:\\s*:\\s*${NAME})?`;
const LIST = new RegExp(`^\\{\\s*(?:${MEMBER}\\s*,\\s*)*(?:${MEMBER}\\s*)?\\}`, 'u');

/** Turns `{ a, b: c }`, at the start of `code`, into the list of an export. */
export function exportList(code: string): { length: number; list: string } | undefined {
  const [object] = LIST.exec(code) ?? [];
  if (!object) return undefined;
  const members = object
    .slice(1, -1)
    .split(',')
    .map((member) => member.trim())
    .filter(Boolean);
  const names = members.map((member) =>
    member
      .split(/\s*:\s*/)
      .reverse()
      .join(' as '),
  );
  return { length: object.length, list: `{ ${names.join(', ')} }` };
}

/** The `export` to put for the `module.exports = …` or `exports.x = …` at `start` in the result of `codeOnly`. */
export function exportInPlaceOf(code: string, start: number): TextEdit | undefined {
  const startsStatement = /(^|[;}])$/.test(code.slice(lineAt(code, start).start, start).trim());
  if (!startsStatement || !isTopLevel(code, start)) return undefined;
  const rest = code.slice(start);

  const [one, name, value] = ONE.exec(rest) ?? [];
  if (one && name) {
    const isDeclared = (wanted: string): boolean =>
      code
        .match(new RegExp(`(?=\\S)(?<=\\b(?:function\\*?|class|const|let|var)\\s+)${NAME}(?=[\\s(<:])`, 'gu'))
        ?.includes(wanted) ?? false;
    if (value && isDeclared(value)) {
      const text = `export { ${value === name ? name : `${value} as ${name}`} }`;
      return { start, length: one.length, text };
    }
    if (value === name) return { start, length: one.length, text: `export { ${name} }` };
    const text = name === 'default' ? 'export default ' : `export const ${name} = `;
    return { start, length: one.length - (value?.length ?? 0), text };
  }

  const [all] = ALL.exec(rest) ?? [];
  if (!all) return undefined;
  const object = exportList(rest.slice(all.length));
  if (object) return { start, length: all.length + object.length, text: `export ${object.list}` };
  // An object's members were names that could be imported, and as a default export they would not be.
  if (rest[all.length] === '{') return undefined;
  const [, declared] = new RegExp(`^(${NAME})[ \\t]*(?:;|\\r?\\n|$)`, 'u').exec(rest.slice(all.length)) ?? [];
  return declared
    ? { start, length: all.length + declared.length, text: `export { ${declared} }` }
    : { start, length: all.length, text: 'export default ' };
}
