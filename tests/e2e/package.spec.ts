import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempDisposableSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { FIRST, LESSON, RIGHT, SLOW, test, Workbench } from './workbench.ts';

// Without what `npm test` adds, the command runs on the machine's own Node.
const USERS_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|INIT_CWD|NODE$|PATH$)/i.test(name)),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** Each returns what to give `npm install`. */
const SOURCES = {
  'a tarball'(folder: string) {
    const name = execSync(`npm pack --silent --pack-destination "${folder}"`, { encoding: 'utf8' });
    return `--offline ./${name.trim()}`;
  },
  // A repository of the files as they are now, committed or not.
  'a git URL'(folder: string) {
    const repository = join(folder, 'groundwork.git');
    const git = `git --git-dir="${repository}" --work-tree=. -c user.name=test -c user.email=test@example.com`;
    execSync(`git init --quiet --bare "${repository}" && ${git} add --all && ${git} commit --quiet -m test`);
    return `--prefer-offline "git+${pathToFileURL(repository)}"`;
  },
};

for (const [source, prepare] of Object.entries(SOURCES))
  test(
    `from ${source}, the course installs alone and serves itself outside the checkout`,
    SLOW,
    async ({ page, request }) => {
      test.slow();
      using home = mkdtempDisposableSync(join(tmpdir(), 'groundwork-'));
      const cwd = home.path;
      const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
      writeFileSync(join(cwd, 'package.json'), '{}');
      execSync(`npm install --no-audit --loglevel=error ${prepare(cwd)}`, { cwd, env: USERS_ENV });
      expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
        'groundwork',
      ]);

      expect(
        execSync(`${join('node_modules', '.bin', 'groundwork')} --version`, {
          cwd,
          env: USERS_ENV,
          encoding: 'utf8',
        }),
      ).toBe(`${version}\n`);
      // On Windows the shim needs a shell, and ending the shell would leave the server running.
      const [command = '', ...script] =
        process.platform === 'win32'
          ? ['node', 'node_modules/groundwork/bin/groundwork.js']
          : [join(cwd, 'node_modules/.bin/groundwork')];
      const run = (...args: string[]) =>
        spawnSync(command, [...script, ...args], { cwd, env: USERS_ENV, encoding: 'utf8' });
      expect(run('--help').stdout).toContain('--host');
      expect(run('--prot', '1')).toMatchObject({ status: 2, stderr: expect.stringContaining('--prot') });

      const server = spawn(command, script, { cwd, env: { ...USERS_ENV, PORT: '0' } });
      try {
        const [line] = await once(createInterface(server.stdout), 'line');
        const site = new URL(line.split(' ').at(-1));
        expect(run('--port', site.port)).toMatchObject({
          status: 1,
          stderr: expect.stringContaining('already in use'),
        });

        const wasm = page.waitForResponse(/\.wasm$/);
        await page.goto(site + LESSON);
        const bench = new Workbench(page, FIRST);
        await bench.submit(RIGHT);
        await bench.expectState('passed');
        expect((await wasm).headers()).toMatchObject({
          'content-type': 'application/wasm',
          'content-encoding': 'br',
          'cache-control': expect.stringContaining('immutable'),
        });
        for (const path of [LESSON, 'sw.js', 'course.json'])
          expect((await request.get(site + path)).headers()).toMatchObject({
            'content-encoding': 'br',
            'cache-control': 'no-cache',
          });
      } finally {
        // Windows does not remove a folder that a process is still working in.
        if (server.kill()) await once(server, 'exit');
      }
    },
  );
