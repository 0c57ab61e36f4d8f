/** Monaco's language features, from the same TypeScript worker that decides the verdict. */
import './complete.ts';
import './describe.ts';
import './fixes.ts';
import './navigate.ts';
import './rename.ts';
