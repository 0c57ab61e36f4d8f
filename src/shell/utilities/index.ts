/** The few standard commands that help to feed a program and to look at what it did. */
import { cat } from './cat.ts';
import { env, exportVariables, unset } from './environment.ts';
import { ls } from './ls.ts';
import { echo, printf } from './printf.ts';
import { rm } from './rm.ts';
import type { Utility } from './task.ts';
import { wc } from './wc.ts';

export type { Task } from './task.ts';

const byName = (utilities: Record<string, Utility>): Map<string, Utility> =>
  new Map(Object.entries(utilities));

/** Found through PATH. They do as GNU's do, in the C locale. */
export const PROGRAMS = byName({ cat, env, ls, rm, wc });

export const BUILT_IN = byName({ echo, printf, true: () => 0, false: () => 1 });

/** Built in too, but assignments before them last, and their errors end the line. */
export const SPECIAL = byName({ export: exportVariables, unset, ':': () => 0 });
