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
  for (const which of crash.which) await call(crash.path, which, report);
  // Whatever the call started has ended when Node has nothing left to do. The timer is for one that never ends.
  if (unconfirmed.has(crash))
    await new Promise((resolve) => {
      process.once('beforeExit', () => setImmediate(resolve));
      setTimeout(resolve, 30_000).unref();
    });
}
writeFileSync('unconfirmed.json', JSON.stringify([...unconfirmed]));
process.exit();
