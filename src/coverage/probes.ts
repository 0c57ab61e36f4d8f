/** Puts probes into the code that a learner's tests are for. It needs TypeScript, so it is done ahead, on Node. */
import ts from 'typescript';
import { partsOf } from './parts.ts';
import type { Probe, Probed, ProbedFile } from './probed.ts';
import { isOnlyForTypes } from './syntax.ts';

/** The files that bugs are planted in. Any others are helpers for the tests. */
export function probeTested(given: Record<string, string>, bugs: { file: string }[]): Probed {
  const probed: Probed = {};
  let count = 0;
  for (const [name, text] of Object.entries(given)) {
    if (!name.endsWith('.ts') || !bugs.some(({ file }) => file === name)) continue;
    probed[name] = probe(text, count);
    count += probed[name].probes.length;
  }
  return probed;
}

/** Text is only ever added, and never a line break, so each line keeps its number. */
export function probe(text: string, firstId = 0): ProbedFile {
  const file = ts.createSourceFile('given.ts', text, ts.ScriptTarget.Latest, true);
  const probes: Probe[] = [];
  const insertions: { at: number; text: string }[] = [];
  const tokens: ts.Node[] = [];

  function visit(node: ts.Node): void {
    if (isOnlyForTypes(node)) return;
    const closers: typeof insertions = [];
    for (const { from, to, open, close } of partsOf(node)) {
      const id = firstId + probes.length;
      probes.push({ id, from, to, lines: [] });
      insertions.push({ at: open.at, text: open.text(`$trace.ran[${id}] = 1`) });
      if (close) closers.unshift(close);
    }
    node.getChildren().forEach(visit);
    insertions.push(...closers);
    if (ts.isToken(node) && node.getWidth() > 0) tokens.push(node);
  }
  visit(file);

  for (const token of tokens) {
    const at = token.getStart();
    const owner = smallestAround(probes, at);
    const line = text.slice(0, at).split('\n').length;
    // A line of brackets is no line of code, unless it is all that there is of a part, such as `[]`.
    const counts = !isPunctuation(token) || (owner?.from === at && !ts.isBlock(token.parent));
    if (owner && counts && !owner.lines.includes(line)) owner.lines.push(line);
  }

  insertions.sort((a, b) => a.at - b.at);
  const pieces = insertions.map((one, i) => text.slice(insertions[i - 1]?.at ?? 0, one.at) + one.text);
  return { code: pieces.join('') + text.slice(insertions.at(-1)?.at ?? 0), probes };
}

/** Of two that are alike, the later is the inner one. */
function smallestAround(probes: Probe[], at: number): Probe | undefined {
  return probes
    .filter(({ from, to }) => from <= at && at < to)
    .sort((a, b) => a.to - a.from - (b.to - b.from) || b.id - a.id)[0];
}

function isPunctuation({ kind }: ts.Node): boolean {
  return kind >= ts.SyntaxKind.FirstPunctuation && kind <= ts.SyntaxKind.LastPunctuation;
}
