/** The reasons for which a file may lack an export, the surest first. Each reads the result of `codeOnly`. */
import { type Slip, spanOf, type TextEdit } from './advice.ts';
import { withInvisiblesNamed } from './characters.ts';
import { isTopLevel } from './code-only.ts';
import { exportInPlaceOf, exportList } from './common-js-exports.ts';
import { nearest } from './nearest.ts';

type Cause = (code: string, name: string) => Slip | undefined;

const PART = '[\\p{ID_Continue}$\\u200c\\u200d]';
const NAME = `${PART}+`;
const DECLARES =
  '(?:(?:async\\s+)?function\\b\\s*\\*?\\s*|(?:abstract\\s+)?class\\s+|(?:const\\s+)?enum\\s+|(?:const|let|var)\\s+)';
const END = '(?=[ \\t]*(?:;|\\r?\\n|$))';

const word = (name: string): string =>
  `(?<!${PART})${name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}(?!${PART})`;
const all = (code: string, pattern: string): RegExpExecArray[] => [
  ...code.matchAll(new RegExp(pattern, 'gu')),
];
const first = (code: string, pattern: string): RegExpExecArray | undefined => all(code, pattern)[0];

export const mentions = (code: string, name: string): boolean => first(code, word(name)) !== undefined;

function rewrite(match: RegExpExecArray, fact: string, text: string, shown = text): Slip {
  const fix = { title: `Write ${shown}`, edits: [{ ...spanOf(match), text }] };
  return { ...spanOf(match), message: `${fact} Write \`${shown}\`.`, fix };
}

/** The values that a file exports by name. */
export function exportedNames(code: string): string[] {
  const declared = all(code, `\\bexport\\s+${DECLARES}(${NAME})`).map(([, name = '']) => name);
  const listed = all(code, '\\bexport\\s*\\{([^}]*)\\}').flatMap(([, list = '']) =>
    list
      .split(',')
      .filter((item) => !/^\s*type\s/.test(item))
      .map((item) => item.trim().split(/\s+/).at(-1) ?? ''),
  );
  return [...declared, ...listed].filter((name) => name && name !== 'default');
}

const asDefault: Cause = (code, name) => {
  const fact = 'It is the default export, and has to be exported by name.';
  const declared = first(code, `\\bexport\\s+default\\s+(${DECLARES}${word(name)})`);
  if (declared) return rewrite(declared, fact, `export ${declared[1]}`);
  const alone = first(
    code,
    `\\bexport\\s+default\\s+${word(name)}${END}|\\bexport\\s*\\{\\s*${word(name)}\\s+as\\s+default\\s*\\}`,
  );
  if (alone) return rewrite(alone, fact, `export { ${name} }`);

  const opening = first(code, '\\bexport\\s+default\\s*(?=\\{)');
  const object = opening && exportList(code.slice(opening.index + opening[0].length));
  if (!opening || !object || !mentions(object.list, name)) return undefined;
  const edit = {
    start: opening.index,
    length: opening[0].length + object.length,
    text: `export ${object.list}`,
  };
  return withEdit(edit, 'It is in an object that is the default export, and has to be exported by name.');
};

function withEdit(edit: TextEdit, fact: string): Slip {
  const { text, ...span } = edit;
  const shown = text.replace(/ $/, ' …');
  return { ...span, message: `${fact} Write \`${shown}\`.`, fix: { title: `Write ${shown}`, edits: [edit] } };
}

const byCommonJs: Cause = (code, name) => {
  const found =
    first(code, `(?<![.\\w])(?:module\\.)?exports\\.${word(name)}\\s*=`) ??
    first(code, '\\bmodule\\.exports\\s*=');
  if (!found) return undefined;
  const fact = `\`${found[0].replace(/\s*=$/, '')}\` is CommonJS, and this file is an ES module.`;
  const edit = exportInPlaceOf(code, found.index);
  if (edit && mentions(edit.text, name)) return withEdit(edit, fact);
  return {
    ...spanOf(found),
    message: `${fact} Remove it, and put \`export\` before the declaration of ${name}.`,
  };
};

const onlyAsType: Cause = (code, name) => {
  const list = first(code, `\\bexport\\s+type\\s*(?=\\{[^}]*${word(name)})`);
  const item = first(code, `(?=type)(?<=\\bexport\\s*\\{[^}]*)\\btype\\s+(?=${word(name)})`);
  const found = list ?? item;
  if (!found) return undefined;
  // Other names in the list may be types, which need the word.
  const isAlone = !list || !/^[^}]*,\s*[^\s}]/.test(code.slice(list.index));
  const edits = [{ ...spanOf(found), text: list ? 'export ' : '' }];
  return {
    ...spanOf(found),
    message: `It is exported only as a type, which is gone when the code runs. Write \`export { ${name} }\`, without \`type\`.`,
    fix: isAlone ? { title: 'Export the value', edits } : undefined,
  };
};

const notExported: Cause = (code, name) => {
  const found = all(
    code,
    `(?=\\w)(?<!\\b(?:export|default|declare|async|abstract|const)\\s+|=\\s*|${PART})${DECLARES}${word(name)}`,
  ).filter(({ index }) => isTopLevel(code, index));
  const [declared] = found;
  if (!declared) return undefined;
  // Each of a function's overloads needs the word.
  const edits = found.map(({ index }) => ({ start: index, length: 0, text: 'export ' }));
  const message = `It is declared here, but not exported. Write \`export ${declared[0]}\`.`;
  return { ...spanOf(declared), message, fix: { title: `Export ${name}`, edits } };
};

export const SURE_CAUSES = [asDefault, byCommonJs, onlyAsType, notExported];

/** `isTaken` says whether a name is wanted as it stands, and so is no misspelling. */
export function underNearName(
  code: string,
  name: string,
  isTaken: (name: string) => boolean,
): Slip | undefined {
  const near = nearest(
    name,
    exportedNames(code).filter((other) => !isTaken(other)),
  );
  const uses = near === undefined ? [] : all(code, `(?<![^.]\\.)${word(near)}`);
  const found = near && (first(code, `(?=\\S)(?<=\\bexport\\s+${DECLARES})${word(near)}`) ?? uses[0]);
  if (!found) return undefined;
  const edits = uses.map((use) => ({ ...spanOf(use), text: name }));
  return {
    ...spanOf(found),
    message: `${withInvisiblesNamed(`It exports "${near}".`)} Rename that to ${name}.`,
    fix: mentions(code, name) ? undefined : { title: `Rename to ${name}`, edits },
  };
}

const declaredAsType: Cause = (code, name) => {
  const found = first(code, `\\bexport\\s+(?:interface\\s+|type\\s+|declare\\s+${DECLARES})${word(name)}`);
  const message = `It is only a type here, which is gone when the code runs. Export a function, class or constant called ${name}.`;
  return found && { ...spanOf(found), message };
};

const otherDefault: Cause = (code, name) => {
  const fact = 'It has a default export, and the export has to have that name.';
  const nameless = first(
    code,
    '\\bexport\\s+default\\s+((?:async\\s+)?function\\s*\\*?(?=\\s*[(<])|class(?=\\s*\\{|\\s+extends\\b))\\s*',
  );
  if (nameless) {
    const text = `export ${nameless[1]?.trim()} ${name}`;
    return rewrite(nameless, fact, nameless[1] === 'class' ? `${text} ` : text, text);
  }
  const arrow = first(code, `\\bexport\\s+default\\s+(?=(?:async\\s*)?[(<]|(?:async\\s+)?${NAME}\\s*=>)`);
  if (arrow) return withEdit({ ...spanOf(arrow), text: `export const ${name} = ` }, fact);
  const alone = first(code, `\\bexport\\s+default\\s+(${NAME})${END}`);
  if (alone) return rewrite(alone, fact, `export { ${alone[1]} as ${name} }`);
  const other = first(code, '\\bexport\\s+default\\b');
  return other && { ...spanOf(other), message: `${fact} Remove \`default\`, and declare it as ${name}.` };
};

const nested: Cause = (code, name) => {
  const found = all(code, `(?<!${PART})${DECLARES}${word(name)}`).find(
    ({ index }) => !isTopLevel(code, index),
  );
  const message =
    'It is declared inside a block. Move it to the top level of the file, with `export` before it.';
  return found && { ...spanOf(found), message };
};

export const LIKELY_CAUSES = [declaredAsType, otherDefault, nested];
