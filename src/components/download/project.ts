import { zipSync } from 'fflate';
import type { ProjectData } from '../../course/outline.ts';
import { mount, SUITE } from '../../grader/layout.ts';
import { COMPILER_OPTIONS } from '../../grader/types/options.ts';
import type { Files, Workspace } from '../../grader/verdict.ts';
import { type Disk, toBytes, toDisk } from '../../shell/disk.ts';
import { placeFiles, type Rename } from './place-files.ts';

export interface Contents {
  id: string;
  project: ProjectData;
  workspace: Workspace;
  disk: Disk;
  /** The hidden suite, once the solution is unlocked. */
  suite: string | undefined;
}

export interface Archive {
  zip: Uint8Array<ArrayBuffer>;
  /** The files that could not keep their names. */
  renames: Rename[];
}

const TOOLS = ['@types/node', 'node', 'typescript', 'vitest'];

export const folderFor = (id: string): string => id.replace('/', '-');

/** An exercise as a project that runs on real Node, with the learner's draft where the solution would be. */
export function zipProject({ id, project, workspace, disk, suite }: Contents): Archive {
  const tests: Files = suite === undefined ? project.standIn : { [SUITE]: suite };
  const sources = { ...mount(workspace), ...tests };
  const text = Object.values(sources).join('\n');
  const versionsOf = (names: string[]): Files =>
    Object.fromEntries(names.map((name) => [name, project.versions[name] ?? '*']));
  const imported = Object.keys(project.versions).filter(
    (name) =>
      !TOOLS.includes(name) &&
      [`'${name}'`, `"${name}"`, `'${name}/`, `"${name}/`].some((form) => text.includes(form)),
  );

  const manifest = {
    name: folderFor(id),
    private: true,
    type: 'module',
    scripts: { test: 'vitest run', typecheck: 'tsc', ...project.scripts },
    // @hono/node-server needs hono, even where the code does not name it.
    dependencies: versionsOf(
      [...new Set([...imported, ...(imported.includes('@hono/node-server') ? ['hono'] : [])])].sort(),
    ),
    devDependencies: versionsOf(TOOLS),
    allowScripts: { node: true },
  };
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const about = readme(project, Object.keys(manifest.scripts), suite !== undefined);
  const own = toDisk({
    ...sources,
    'README.md': about,
    'task.md': `# ${project.title}\n\n${project.task}`,
    'package.json': json(manifest),
    'tsconfig.json': json({ compilerOptions: { ...COMPILER_OPTIONS, erasableSyntaxOnly: true } }),
    '.gitignore': 'node_modules/\n',
  });
  const { files, renames } = placeFiles(own, disk);
  files.set('README.md', toBytes(about + listRenames(renames)));
  return { zip: zipSync({ [folderFor(id)]: Object.fromEntries(files) }), renames };
}

function listRenames(renames: Rename[]): string {
  if (renames.length === 0) return '';
  const lines = renames.map(({ from, to }) => `    ${JSON.stringify(from)} is ${JSON.stringify(to)}\n`);
  return `\n## Renamed files\n\nThese names were taken, or are not safe on every system.\n\n${lines.join('')}`;
}

function readme({ title, standIn }: ProjectData, scripts: string[], unlocked: boolean): string {
  const [visible] = Object.keys(standIn);
  let tests = 'The tests are your own. The planted bugs that grade them are only in the course.';
  if (unlocked) tests = `\`${SUITE}\` is the suite that grades this exercise in the course.`;
  else if (visible) {
    tests = `\`${visible}\` is a small visible test that stands in for the hidden suite. It checks only that your code loads and has its exports, so passing it does not mean that the task is done. Once the solution is unlocked in the course, download the exercise again to get the real suite.`;
  }
  const commands = scripts.map((name) =>
    ['test', 'start'].includes(name) ? `npm ${name}` : `npm run ${name}`,
  );

  return `# ${title}

An exercise from Groundwork. The task is in \`task.md\`, and your draft is in \`solution/\`.

\`\`\`sh
npm install
${commands.join('\n')}
\`\`\`

${tests}

\`npm install\` also installs the Node 24 that these commands run on. It runs TypeScript by erasing the types, so imports need their \`.ts\`, and enums and parameter properties are refused.
`;
}
