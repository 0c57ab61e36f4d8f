/** What a learner may call a file. A name has to work in an import, in a stack trace, and at home on any system. */
import { DEMO, SUITE } from '../../grader/layout.ts';
import { marked, portableNames } from '../download/portable-name.ts';
import { nameOf } from '../../grader/invisible.ts';

export const MOST_OWN_FILES = 20;
export const LONGEST_NAME = 80;

export type Naming = { name: string } | { refusal: string };

/** These mean something to the course or to a downloaded project's tools. */
const RESERVED_PATHS = [DEMO, SUITE];
const RESERVED_TOP_FOLDERS = ['given', 'solution'];
const RESERVED_ANYWHERE = ['node_modules', 'package.json', 'tsconfig.json'];

/** Makes a name of what was typed, beside the files called `others`, or says why it cannot be one. */
export function nameFile(typed: string, others: string[], extension = '.ts'): Naming {
  const path = typed.trim().replace(/^\.\//, '');
  const name = /\.[^/]*$/.test(path) ? path : path + extension;
  const refusal = badPath(path) ?? badName(name) ?? clash(name, others) ?? reserved(name);
  return refusal ? { refusal } : { name };
}

/** `name` if it is free, and otherwise the nearest that is, such as `name-2.ts`. */
export function freeName(name: string, others: string[]): string {
  if (!clash(name, others)) return name;
  // Where a folder is in the way, no number on the file's own name would help.
  const base = name.slice(name.lastIndexOf('/') + 1);
  for (let n = 2; ; n++) {
    const numbered = [name, base].map((path) =>
      marked(path, `-${n}`).replace(/\.test(-\d+)\.ts$/, '$1.test.ts'),
    );
    const free = numbered.find((path) => !clash(path, others));
    if (free) return free;
  }
}

function badPath(path: string): string | undefined {
  if (path === '') return 'Type a name, such as helpers.ts.';
  if (path.includes('\\')) return 'Put / after a folder, not a backslash: lib/helpers.ts.';
  const parts = path.split('/');
  if (parts.includes('..')) return 'A name cannot hold “..”: your files stay inside the exercise’s folder.';
  if (path.endsWith('/')) return 'That is a folder. Add the name of a file in it.';
  if (parts.includes('')) return 'A name cannot start with / or have two in a row.';
  const [odd] = /[^\w./-]/u.exec(path) ?? [];
  if (odd) return `A name cannot hold ${describe(odd)}. Use a to z, A to Z, digits, hyphens and underscores.`;
  if (parts.some((part) => part.startsWith('.') || part.endsWith('.')))
    return 'The name of a file or folder cannot start or end with a dot.';
  return undefined;
}

function describe(character: string): string {
  if (character === ' ') return 'a space';
  return /[\p{C}\p{Z}]/u.test(character) ? `this ${nameOf(character)}` : `“${character}”`;
}

function badName(name: string): string | undefined {
  if (name.length > LONGEST_NAME)
    return `That name has ${name.length} characters, and the limit is ${LONGEST_NAME}.`;
  if (!/\.(ts|json)$/.test(name)) return 'A name must end in .ts or .json.';
  const portable = portableNames(name);
  const unsafe = name.split('/').find((part, i) => part !== portable[i]);
  return (
    unsafe &&
    `“${unsafe}” is reserved on Windows or macOS, so it could not be downloaded. Choose another name.`
  );
}

function reserved(name: string): string | undefined {
  const parts = name.split('/');
  const found = parts.find((part, i) => {
    const lower = part.toLowerCase();
    const atTop = parts.length === 1 ? RESERVED_PATHS : RESERVED_TOP_FOLDERS;
    return RESERVED_ANYWHERE.includes(lower) || (i === 0 && atTop.includes(lower));
  });
  if (found) return `“${found}” is reserved by the course and its tools. Choose another name.`;
  const isProto = parts.some((part) => part.split('.')[0] === '__proto__');
  return isProto ? '“__proto__” is reserved by JavaScript. Choose another name.' : undefined;
}

function clash(name: string, others: string[]): string | undefined {
  if (others.includes(name)) return `There is already a file called ${name}.`;
  const mine = name.split('/');
  for (const other of others) {
    const theirs = other.split('/');
    const at = mine.findIndex((part, i) => part !== theirs[i]);
    if (at === -1) return `${name} is already a folder, which holds ${other}.`;
    const their = theirs[at];
    if (their === undefined) return `${other} is a file, so it cannot be a folder too.`;
    if (their.toLowerCase() === mine[at]?.toLowerCase())
      return `“${mine[at]}” differs from “${their}” only by case, and Windows and macOS take them for the same.`;
  }
  return undefined;
}
