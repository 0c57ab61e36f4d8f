import { declarationsFor } from '../../src/engine/declarations.ts';
import { Project } from '../../src/grader/types/project.ts';

/** The type checker's own language service, outside a browser. `source` imports the packages that it needs. */
export function typeProject(source = '') {
  const project = new Project();
  project.addDeclarations(declarationsFor(source));
  return project;
}
