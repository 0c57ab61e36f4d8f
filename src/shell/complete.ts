import { byBytes } from './disk.ts';
import { WORKING_DIRECTORY } from './files.ts';
import { scan, type Scan } from './scan.ts';

/** What Tab can complete. */
export interface Names {
  commands: string[];
  /** Of the files in the working directory. */
  paths: string[];
  variables: string[];
}

export interface Completion {
  /** What to type next, quoted as the line needs. */
  addition: string;
  choices: string[];
}

/** The rest of the command, variable or file name with which `line` ends. */
export function complete(line: string, { commands, paths, variables }: Names): Completion {
  const { word, quote, escaping, inComment } = scan(line);
  if (escaping || inComment) return { addition: '', choices: [] };

  const [, brace, variable] = (quote !== "'" && /(?<!\\)\$(\{?)(\w*)$/.exec(line)) || [];
  if (variable !== undefined) return among(variables, variable, '', brace ? '}' : '');
  const ending = `${quote} `;
  if (word.isCommand && !/[/=]/.test(word.text)) return among(commands, word.text, quote, ending);

  function asFile(path: string): Completion {
    const [, folder = '', start = ''] = /^(.*\/)?(.*)$/s.exec(path) ?? [];
    const names = namesIn(folder, paths).filter((name) => start.startsWith('.') || !name.startsWith('.'));
    return among(names, start, quote, ending);
  }
  const whole = asFile(word.text);
  // As in `--config=rad` or `FILE=rad`.
  return whole.choices.length === 0 && word.text.includes('=')
    ? asFile(word.text.replace(/^.*?=/s, ''))
    : whole;
}

/** A folder's name ends with a slash. */
function namesIn(folder: string, paths: string[]): string[] {
  const steps: string[] = [];
  for (const step of (folder.startsWith('/') ? folder : `${WORKING_DIRECTORY}/${folder}`).split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  const prefix = ['', ...steps, ''].join('/');
  return paths
    .map((path) => `${WORKING_DIRECTORY}/${path}`)
    .filter((path) => path.startsWith(prefix))
    .map((path) => path.slice(prefix.length).replace(/\/.*/s, '/'));
}

function among(names: string[], start: string, quote: Scan['quote'], ending: string): Completion {
  const choices = [...new Set(names)].filter((name) => name.startsWith(start)).sort(byBytes);
  const [first = [], last = []] = [choices[0], choices.at(-1)].map((name) => [...(name ?? '')]);
  const differs = first.findIndex((character, i) => character !== last[i]);
  const shared = first.slice(0, differs < 0 ? undefined : differs).join('');
  const isWhole = choices.length === 1 && !shared.endsWith('/');
  return { addition: quoted(shared.slice(start.length), quote) + (isWhole ? ending : ''), choices };
}

function quoted(text: string, quote: Scan['quote']): string {
  if (quote === "'") return text.replaceAll("'", `'\\''`);
  if (quote === '"') return text.replace(/["\\$`]/g, '\\$&');
  return text.replace(/[ \t!"#$&'()*;<>?[\\\]`{|}~]/g, '\\$&').replaceAll('\n', "'\n'");
}
