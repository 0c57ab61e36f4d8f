import { spawnSync } from 'node:child_process';
import {
  cpSync,
  globSync,
  mkdirSync,
  mkdtempDisposableSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { CACHE, ROOT } from '../src/engine/paths.ts';

const PROJECT = [
  'astro.config.mjs',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'src',
  'public',
  'content',
  'exercises',
];

/** Builds a course in which every module appears `times` times, and returns the seconds that it took. */
function timeBuild(times: number): number {
  using project = mkdtempDisposableSync(join(CACHE, 'bench-'));
  const at = (...path: string[]): string => join(project.path, ...path);
  for (const name of PROJECT) cpSync(join(ROOT, name), at(name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), at('node_modules'), 'junction');
  mkdirSync(at('.cache'));
  for (const name of ['engine', 'parts']) symlinkSync(join(CACHE, name), at('.cache', name), 'junction');

  const { modules } = parse(readFileSync(at('content/course.yaml'), 'utf8')) as { modules: { id: string }[] };
  const copies = Array.from({ length: times - 1 }, (_, i) =>
    modules.map((module) => ({ module, id: `${module.id}-${i + 2}` })),
  ).flat();
  for (const { module, id } of copies) {
    for (const folder of ['content/lessons', 'exercises'])
      cpSync(at(folder, module.id), at(folder, id), { recursive: true });
    for (const file of globSync(at('content/lessons', id, '*.mdx')))
      writeFileSync(file, readFileSync(file, 'utf8').replaceAll(`id="${module.id}/`, `id="${id}/`));
  }
  writeFileSync(
    at('content/course.yaml'),
    stringify(
      { modules: [...modules, ...copies.map(({ module, id }) => ({ ...module, id }))] },
      { aliasDuplicateObjects: false },
    ),
  );

  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(ROOT, 'node_modules/astro/bin/astro.mjs'), 'build'],
    { cwd: project.path, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (status !== 0) throw new Error(`The build failed:\n${stdout.slice(-2000)}${stderr}`);
  return Math.round((performance.now() - start) / 1000);
}

export function benchBuild(): void {
  console.table({
    'the course': { seconds: timeBuild(1) },
    'ten times the size': { seconds: timeBuild(10) },
  });
}
