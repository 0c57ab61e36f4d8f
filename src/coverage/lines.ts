/** From the probes that were reached, to the lines that never ran. */
import type { Probe, Probed } from './probed.ts';

export interface Line {
  number: number;
  text: string;
  /** `blank` has nothing to run: a type, a comment, an import or brackets. */
  state: 'ran' | 'partly' | 'never' | 'blank';
  /** The columns of a partly run line that did not run, counted from 0. */
  gaps: [from: number, to: number][];
}

export interface FileCoverage {
  /** Its name in `given/`. */
  name: string;
  lines: Line[];
}

type Files = Record<string, string>;

/** The given files, with probes in those that are under test. */
export function withProbes(given: Files, probed: Probed): Files {
  return { ...given, ...Object.fromEntries(Object.entries(probed).map(([name, { code }]) => [name, code])) };
}

export function coverageOf(given: Files, probed: Probed, reached: number[]): FileCoverage[] {
  return Object.entries(probed).map(([name, { probes }]) => ({
    name,
    lines: linesOf(given[name] ?? '', probes, new Set(reached)),
  }));
}

function linesOf(source: string, probes: Probe[], reached: Set<number>): Line[] {
  const missed = probes.filter(({ id }) => !reached.has(id)).sort((a, b) => a.from - b.from);
  let next = 0;
  return source.split('\n').map((whole, i): Line => {
    const [number, start, text] = [i + 1, next, whole.trimEnd()];
    next += whole.length + 1;
    const isHere = ({ lines }: Probe): boolean => lines.includes(number);
    const [all, unrun] = [probes.filter(isHere), missed.filter(isHere)];
    if (unrun.length === 0) return { number, text, state: all.length === 0 ? 'blank' : 'ran', gaps: [] };
    if (unrun.length === all.length) return { number, text, state: 'never', gaps: [] };

    const gaps: Line['gaps'] = [];
    for (const probe of unrun) {
      const [from, to] = [
        Math.max(probe.from - start, text.search(/\S/)),
        Math.min(probe.to - start, text.length),
      ];
      const last = gaps.at(-1);
      if (last && from <= last[1]) last[1] = Math.max(last[1], to);
      else gaps.push([from, to]);
    }
    return { number, text, state: 'partly', gaps };
  });
}

export function isMissed({ state }: Line): boolean {
  return state === 'never' || state === 'partly';
}

/** The missed lines in runs, each with a line on either side. */
export function excerptsOf({ lines }: FileCoverage): Line[][] {
  const isNear = (i: number): boolean => lines.slice(Math.max(0, i - 1), i + 2).some(isMissed);
  const excerpts: Line[][] = [];
  for (const [i, line] of lines.entries()) {
    if (!isNear(i)) continue;
    if (excerpts.at(-1)?.at(-1) === lines[i - 1] && i > 0) excerpts.at(-1)?.push(line);
    else excerpts.push([line]);
  }
  const hasText = ({ text }: Line): boolean => text !== '';
  return excerpts.map((run) => run.slice(run.findIndex(hasText), run.findLastIndex(hasText) + 1));
}

export function sumUp({ name, lines }: FileCoverage): string {
  const count = (state: Line['state']): number => lines.filter((line) => line.state === state).length;
  const [never, partly, total] = [count('never'), count('partly'), lines.length - count('blank')];
  const all = `${total} ${total === 1 ? 'line' : 'lines'} of ${name}`;
  if (never > 0)
    return `Your tests never ran ${never} of ${all}${partly > 0 ? `, and only part of ${partly} more` : ''}.`;
  return partly > 0 ? `Your tests ran only part of ${partly} of ${all}.` : `Your tests ran all ${all}.`;
}

/** For a terminal. */
export function printCoverage(file: FileCoverage): string {
  const print = ({ number, text, state, gaps }: Line): string => {
    const unrun = gaps.map(([from, to]) => text.slice(from, to)).join(' … ');
    return `${String(number).padStart(5)}  ${text.trim()}${state === 'partly' ? `   (never ran: ${unrun})` : ''}`;
  };
  return [sumUp(file), ...file.lines.filter(isMissed).map(print)].join('\n');
}
