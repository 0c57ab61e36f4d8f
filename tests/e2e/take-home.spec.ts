import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { FIRST, openLesson, RIGHT, SLOW, source, test, Workbench, withoutGrader } from './workbench.ts';

/** Downloads and unpacks a project. It borrows this checkout's packages, once its own are shown to be among them. */
async function download(bench: Workbench): Promise<string> {
  const [saved] = await Promise.all([bench.page.waitForEvent('download'), bench.button('Download').click()]);
  const parent = test.info().outputPath(String(Date.now()));
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(await saved.path())))) {
    if (name.endsWith('/')) continue;
    mkdirSync(dirname(join(parent, name)), { recursive: true });
    writeFileSync(join(parent, name), bytes);
  }
  const folder = join(parent, saved.suggestedFilename().replace(/\.zip$/, ''));
  const { dependencies, devDependencies } = JSON.parse(read(folder, 'package.json'));
  expect(JSON.parse(read('.', 'package.json')).devDependencies).toMatchObject({
    ...dependencies,
    ...devDependencies,
  });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(parent, 'vitest.config.js'), 'export default {};');
  return folder;
}

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

function npmTest(cwd: string) {
  const { status, stdout, stderr } = spawnSync('npm test -- --root . --testTimeout 0 --hookTimeout 0', {
    cwd,
    shell: true,
    encoding: 'utf8',
  });
  expect(status, stdout + stderr).toBe(0);
}

test(
  'a download has a stand-in test until the solution is unlocked, and then the real suite',
  SLOW,
  async ({ page }) => {
    const bench = await openLesson(page);
    await bench.write(RIGHT);
    const locked = await download(bench);
    expect(read(locked, 'solution/to-error.ts')).toBe(RIGHT);
    expect(readdirSync(locked)).toEqual(expect.arrayContaining(['task.md', 'tsconfig.json']));
    expect(readdirSync(locked)).not.toContain('hidden.test.ts');
    expect(read(locked, 'README.md')).toContain('stands in for the hidden suite');
    npmTest(locked);

    await bench.submit();
    const unlocked = await download(bench);
    expect(read(unlocked, 'hidden.test.ts')).toBe(source(`${FIRST}/hidden.test.ts`));
    npmTest(unlocked);
  },
);

test('a step starts from the learner’s own earlier code', async ({ page }) => {
  await withoutGrader(page);
  await page.goto('capstone/store/');
  const store = new Workbench(page, 'capstone/store');
  await store.write('// my store', 'store.ts');
  await store.write('// my shorten', 'shorten.ts');

  await page.goto('capstone/api/');
  const api = new Workbench(page, 'capstone/api');
  await expect(api.root.getByRole('tab', { name: 'store.ts' })).toHaveCount(0);
  await api.button('Bring my code').click();
  await api.root.getByRole('tab', { name: 'store.ts' }).click();
  await api.expectCode('// my store');
});

const TOKEN = 'a-token-of-sufficient-length';

async function startService(cwd: string) {
  const [, script = ''] = JSON.parse(read(cwd, 'package.json')).scripts.start.split(' ');
  const env = { LINKS_PORT: '0', LINKS_TOKEN: TOKEN };
  const child = spawn(process.execPath, [script], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await once(createInterface(child.stdout), 'line');
  return {
    url: /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0],
    stop: () => (child.kill('SIGTERM'), once(child, 'exit')),
    [Symbol.dispose]: () => void child.kill('SIGKILL'),
  };
}

test('the downloaded capstone keeps a link across a SIGTERM and a restart', SLOW, async ({ page }) => {
  test.skip(process.platform === 'win32', 'Windows has no SIGTERM that a process can handle.');
  await page.goto('capstone/client/');
  const bench = new Workbench(page, 'capstone/client');
  await bench.button('Use the reference').click();
  await expect(bench.root.getByRole('tab', { name: 'service.ts' })).toBeVisible();
  const folder = await download(bench);
  npmTest(folder);

  const target = 'https://example.com/slides.pdf';
  const follow = async (url?: string) => {
    const response = await fetch(`${url}/slides`, { redirect: 'manual' });
    return [response.status, response.headers.get('location')];
  };
  using first = await startService(folder);
  const created = await fetch(`${first.url}/links`, {
    method: 'POST',
    headers: { authorization: `Bearer ${TOKEN}`, 'content-type': 'application/json' },
    body: JSON.stringify({ url: target, code: 'slides' }),
  });
  expect(created.status).toBe(201);
  expect(await follow(first.url)).toEqual([302, target]);
  expect(await first.stop()).toEqual([0, null]);

  using second = await startService(folder);
  expect(await follow(second.url)).toEqual([302, target]);
});
