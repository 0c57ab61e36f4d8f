/** The coverage that results are showing, for editors to mark. Each side is loaded without the other. */
import type { FileCoverage, Line } from '../../coverage/lines.ts';

const shown = new Set<FileCoverage>();
const listeners = new Set<() => void>();

/** Returns a way to take them back. */
export function publishCoverage(files: FileCoverage[]): () => void {
  function change(how: 'add' | 'delete'): void {
    for (const file of files) shown[how](file);
    for (const listener of listeners) listener();
  }
  change('add');
  return () => change('delete');
}

export function onCoverage(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** A given file never changes, so it is known by its text. */
export function coverageFor(texts: string[]): Line[] {
  const isIt = ({ lines }: FileCoverage): boolean =>
    lines.length === texts.length && lines.every(({ text }, i) => text === texts[i]?.trimEnd());
  return [...shown].find(isIt)?.lines ?? [];
}
