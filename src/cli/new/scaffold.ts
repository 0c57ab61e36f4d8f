import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseDocument } from 'yaml';
import { loadContents } from '../../course/course.ts';
import { readText, writeFolder } from '../../course/files.ts';
import { slug } from '../../course/schemas.ts';
import { UsageError } from '../command.ts';
import { exerciseFiles, lessonFiles } from './templates.ts';

const COURSE = 'content/course.yaml';

/** Creates a lesson, at the end of its module, or an exercise. Returns the files that it wrote. */
export function scaffold(root: string, kind: 'lesson' | 'exercise', id: string): string[] {
  const [module, name = '', ...extra] = id.split('/');
  if (extra.length > 0 || !slug.safeParse(name).success)
    throw new UsageError(
      `"${id}" is not an id. Write <module>/<name>, in lower-case words joined by hyphens.`,
    );
  const modules = loadContents(root).map((known) => known.id);
  if (!module || !modules.includes(module))
    throw new UsageError(
      `There is no module "${module}". Choose one of ${modules.join(', ')}, or add it to ${COURSE}.`,
    );
  if (kind === 'lesson' && name === 'checkpoint')
    throw new UsageError('That address belongs to the module’s checkpoint. Choose another name.');

  const title = name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');
  const files = kind === 'lesson' ? lessonFiles(id, title) : exerciseFiles(id, title);
  const taken = Object.keys(files).find((file) => existsSync(join(root, file)));
  if (taken) throw new UsageError(`${taken} exists already. Nothing was changed.`);

  if (kind === 'lesson') {
    const course = parseDocument(readText(join(root, COURSE)));
    course.addIn(['modules', modules.indexOf(module), 'lessons'], name);
    files[COURSE] = course.toString({ lineWidth: 0 });
  }
  writeFolder(root, files);
  return Object.keys(files);
}
