import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Location } from './messages.ts';
import { WORKING_DIRECTORY } from './node/machine.ts';

const BUNDLE_FRAME = /^(?:(.*?)(?: \(|@))?(?:async )?submission\.js:(\d+):(\d+)\)?$/;
const LEARNER_FRAME = /^ {4}at (?:.* \()?(?!\.\.\/)([^()]+):(\d+):(\d+)\)?$/m;

const MAPPED_FRAME = /^ {4}at (?:(?:async )?(.*) \()?([^()\n]+):(\d+):(\d+)\)?$/gm;

/** Where a frame of the bundle is in its source, and the name that the engine gave its function. */
interface Place {
  source: string | null;
  line: number | null;
  column: number | null;
  name: string | undefined;
}

let map: TraceMap | undefined;
let placeOf: ((frame: string) => Place | undefined) | undefined;
const unmapped = new WeakMap<object, string[]>();

/** Makes `error.stack` read as it would on Node: the learner's files and lines, and nothing of ours. */
export function mapStacks(sourceMap: string, headerOf: (error: unknown) => string): void {
  placeOf = (frame): Place | undefined => {
    const [, name, line, column] = BUNDLE_FRAME.exec(frame) ?? [];
    if (!line) return undefined;
    map ??= new TraceMap(sourceMap);
    return { ...originalPositionFor(map, { line: Number(line), column: Number(column) - 1 }), name };
  };

  function mapFrame(frame: string): string {
    const original = placeOf?.(frame);
    if (!original) return '';
    const { name } = original;
    const [, folder, file] = /^source:(solution|given)\/(.+)$/.exec(original.source ?? '') ?? [];
    if (!file || original.line === null || original.column === null) return '';

    const place = `${folder === 'given' ? '../given/' : ''}${file}:${original.line}:${original.column + 1}`;
    return name && !/^(async )?eval$/.test(name) ? `\n    at ${name} (${place})` : `\n    at ${place}`;
  }

  function format(error: object, frames: string[]): string {
    unmapped.set(error, frames);
    // An error that a hidden suite made has a frame too, but one that gives nothing away.
    const fromSuite = frames.some((frame) => BUNDLE_FRAME.test(frame)) ? '\n    at <anonymous>' : '';
    return headerOf(error) + (frames.map(mapFrame).join('') || fromSuite);
  }

  // Our own frames are dropped after the engine has counted them.
  Error.stackTraceLimit = 30;
  Error.prepareStackTrace = (error, sites): string => format(error, sites.map(String));

  // Firefox has no such hook, but keeps `stack` as an accessor that can be wrapped.
  const native = Object.getOwnPropertyDescriptor(Error.prototype, 'stack');
  if (native?.get) {
    Object.defineProperty(Error.prototype, 'stack', {
      ...native,
      get(this: Error): string {
        return format(this, String(native.get?.call(this)).split('\n'));
      },
    });
  }
}

/** An error's frames as the engine gave them. */
export function framesOf(error: Error): string[] {
  // Reading the stack is what formats it.
  return (error.stack && unmapped.get(error)) || [];
}

/** The bundled file that one of those frames is in, as the source map names it. */
export function sourceOfFrame(frame: string): string | undefined {
  return placeOf?.(frame)?.source ?? undefined;
}

/** The innermost line of the learner's own code in a mapped stack. */
export function locationIn(stack: string): Location | undefined {
  const [, file, line, column] = LEARNER_FRAME.exec(stack) ?? [];
  return file ? { file, line: Number(line), column: Number(column) } : undefined;
}

/** The line of source at the top of a mapped stack, and the column in it, counted from 0. */
export function sourceAt(stack: string): { line: string; column: number } | undefined {
  const [[, , file, line, column] = []] = stack.matchAll(MAPPED_FRAME);
  const text = file && lineAt({ file, line: Number(line) });
  return text === undefined ? undefined : { line: text, column: Number(column) - 1 };
}

export function lineAt({ file, line }: Omit<Location, 'column'>): string | undefined {
  const path = file.startsWith('../') ? file.slice(3) : `solution/${file}`;
  return map && sourceContentFor(map, `source:${path}`)?.split(/\r?\n/)[line - 1];
}

/** The calls that are under way in the learner's files, for `util.getCallSites`. */
export function callSites(count: number): object[] {
  const frames = [...(new Error().stack ?? '').matchAll(MAPPED_FRAME)].slice(0, count);
  return frames.map(([, name = '', file = '', line, column]) => ({
    __proto__: null,
    functionName: name.replace(/.*\./, ''),
    scriptId: file,
    scriptName: new URL(file, `file://${WORKING_DIRECTORY}/`).href,
    lineNumber: Number(line),
    columnNumber: Number(column),
    column: Number(column),
  }));
}
