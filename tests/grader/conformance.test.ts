import { expect, test } from 'vitest';
import { runExampleInSandbox, withoutStacks } from '../../src/cli/check/lesson-code.ts';
import { runExampleOnNode } from '../../src/cli/check/node-program.ts';
import { lackingFor } from '../../src/cli/check/windows.ts';
import { compareSuites } from './conformance.ts';
import { useGrader } from './headless.ts';

const grader = useGrader();

compareSuites(grader, 'cold');

const COMMANDS: Record<string, string[]> = {
  'arguments and variables': ['PORT=9 EMPTY= app -n 3 "two words" \'\' -- --x'],
  'each way to read stdin': ['lines', 'text', 'events', 'sync', 'pipe'].flatMap((how) => [
    `app ${how} < in.txt`,
    `app ${how}`,
  ]),
  'each way to write': ['app 2> err.txt | wc -l; cat err.txt', 'app'],
  'files that outlast it': ['app; app; cat logs/count.txt; ls'],
  commander: ['app --help', 'app greet -l you', 'app gret'],
};

test.for(
  Object.entries({
    'arguments and variables': `console.log(process.argv.slice(2), process.env.PORT, process.env.EMPTY, process.env.NONE, import.meta.main);`,
    'each way to read stdin': `import { readFileSync } from 'node:fs';
      import { createInterface } from 'readline'; import { text } from 'node:stream/consumers'; import { stdin } from 'node:process';
      const how = process.argv[2]; console.log(stdin.isTTY);
      if (how === 'lines') for await (const line of createInterface({ input: stdin, crlfDelay: Infinity })) console.log([line]);
      if (how === 'text') console.log([await text(stdin)]);
      if (how === 'events') stdin.setEncoding('utf8').on('data', (data) => console.log([data])).on('end', () => console.log('end'));
      if (how === 'sync') console.log([readFileSync(0, 'utf8')]);
      if (how === 'pipe') stdin.pipe(process.stdout);`,
    'each way to write': `import fs from 'node:fs'; import { pipeline } from 'node:stream/promises';
      process.stdout.write('a\\n'); process.stderr.write(Buffer.from('é\\n')); fs.writeSync(1, 'b\\n'); console.warn('c');
      await pipeline(fs.createReadStream('in.txt'), process.stdout); console.log('d');`,
    'files that outlast it': `import fs from 'node:fs'; fs.mkdirSync('logs', { recursive: true });
      fs.appendFileSync('logs/count.txt', 'x'); fs.rmSync('in.txt', { force: true }); fs.readFile('absent', (error) => console.log(error));`,
    'a missing file': `import { readFile } from 'node:fs/promises'; await readFile('absent.txt');`,
    'a bad option': `import { parseArgs } from 'node:util'; parseArgs({ args: ['--nope'] });`,
    'a signal to itself': `process.once('SIGTERM', (signal) => { console.log(signal); process.exitCode = 7; clearTimeout(alive); });
      process.kill(process.pid); const alive = setTimeout(() => {}, 1e6);`,
    URLs: `console.log(new URL('https://u:p@example.com:8080/a?b=1#c')); try { new URL('nope'); } catch (error) { console.log(error); }`,
    'a failed assertion': `import assert from 'node:assert'; import { getCallSites } from 'node:util';
      try { assert.ok([')'].includes('a')); } catch (error: any) { console.log(error.message); }
      (function here() { console.log(getCallSites(1).map((site) => [site.functionName, site.lineNumber])); })();
      console.table([{ done: '✅', by: '👍🏽日本' }]);`,
    commander: `import { program } from 'commander'; program.name('app').command('greet <name>').option('-l, --loud')
      .action((name, options) => console.log(name, options)); await program.parseAsync();`,
    values: `console.log({ ids: new Set([7n]) }, new Map([['a', [1, , 3]]]), Symbol('s'), -0, 'text', [undefined, null]);
      class Point { x = 1 } const loop: any = { loop: 0 }; loop.loop = loop;
      console.log(new Point(), Point, loop, new Date(0), /a/g, { a: { b: { c: { d: 1 } } } }, new Uint8Array(2));
      console.log('%s has %d, %o', 'tea', 3, { a: 1 });`,
    errors: `class Mine extends Error { override name = 'Mine'; code = 7 }
      console.log(new Mine('outer', { cause: new TypeError('inner') }));
      console.log(new AggregateError([new Error('a'), 'b'], 'many'));`,
    'groups, counts and tables': `console.group('a'); console.log('b\\nc'); console.groupEnd(); console.count(); console.count();
      console.assert(false, 'no'); console.table([{ a: 1, b: 'x' }, { a: 22 }]); console.table([1, 'two']);`,
    timers: `const late = setTimeout(() => console.log('late'), 40); setTimeout((x) => console.log(x), 1, 'early'); late.refresh();
      setInterval(() => console.log('never'), 1e6).unref(); clearImmediate(setImmediate(() => console.log('cleared')));
      queueMicrotask(() => console.log('micro')); console.log('sync');`,
    'an exit code': `process.on('exit', (code) => console.log('bye', code)); process.exitCode = 3;`,
    'process.exit': `try { process.exit(4); } finally { console.log('never'); }`,
    'a throw in a timer': `setTimeout(() => { throw new RangeError('far'); }); setTimeout(() => console.log('never'), 200);`,
    'a thrown string': `throw 'just text';`,
    'an unhandled rejection': `Promise.reject(new Error('lost')); setTimeout(() => console.log('never'), 200);`,
    'a handler for rejections': `process.on('unhandledRejection', (reason) => console.log('saw', reason)); Promise.reject(1);`,
    'exports and a shebang': `#!/usr/bin/env node\nexport const a = 1; export default await Promise.resolve(a); console.log(a);`,
  }),
)('a program with %s prints what it prints on Node', async ([name, code], { skip }) => {
  const example = { code, commands: COMMANDS[name], disk: { 'in.txt': 'one\r\ntwo\nlast' } };
  const printed = withoutStacks(await runExampleInSandbox(example, grader));
  const lacking = lackingFor(code, printed);
  skip(lacking !== undefined, `Windows lacks ${lacking}.`);
  expect(printed).toBe(withoutStacks(await runExampleOnNode(example)));
});
