/** A program for real Node. Of the calls that crashed in the sandbox, it prints those that do not crash here. */
import { readFileSync, writeFileSync } from 'node:fs';
import { call, isCrash } from './calls.ts';
import type { Findings } from './compare.ts';

const crashes: Findings['crashes'] = JSON.parse(readFileSync('crashes.json', 'utf8'));
const unconfirmed = new Set(crashes);
let report = (error: unknown): unknown => error;
process.on('uncaughtException', (error) => report(error));

for (const crash of crashes) {
  report = (error) => isCrash(error) && unconfirmed.delete(crash);
  await call(crash.path, crash.which, report);
  await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}
writeFileSync('unconfirmed.json', JSON.stringify([...unconfirmed]));
process.exit();
