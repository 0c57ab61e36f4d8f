import { bareModules } from 'node-facts';
import type { Install } from '../modules.ts';
import { refusals, refusing } from '../node/not-offered.ts';

/** Modules that code imports for a constant, or for a branch that it never takes here. Only their constants work. */
export const install: Install = (_runtime, define) => {
  for (const [id, { constants, functions, others }] of Object.entries(bareModules))
    define(`node:${id}`, () => refusing({ ...constants, ...refusals(id, functions) }, id, others));
};
