import type { Project } from '../project.ts';
import type { Cursor } from './answers.ts';
import type { Asked } from './asked.ts';
import { complete } from './complete.ts';
import { describeCompletion, hover, signatures } from './describe.ts';
import type { ExportIndex } from './exports.ts';
import { fixes } from './fixes.ts';
import { definitions, references, typeDefinitions } from './navigate.ts';
import { rename, renameTarget } from './rename.ts';

type AtCursor<Question> = Question extends (asked: Asked, ...rest: infer Rest) => infer Answer
  ? (cursor: Cursor, ...rest: Rest) => Answer | undefined
  : never;

export interface EditorServices {
  setExportIndex: (index: ExportIndex) => void;
  complete: AtCursor<typeof complete>;
  describeCompletion: AtCursor<typeof describeCompletion>;
  hover: AtCursor<typeof hover>;
  signatures: AtCursor<typeof signatures>;
  fixes: AtCursor<typeof fixes>;
  definitions: AtCursor<typeof definitions>;
  typeDefinitions: AtCursor<typeof typeDefinitions>;
  references: AtCursor<typeof references>;
  renameTarget: AtCursor<typeof renameTarget>;
  rename: AtCursor<typeof rename>;
}

/** What an editor can ask. There is no answer about a library file that the workspace has stopped importing. */
export function editorServices(project: Project): EditorServices {
  let index: ExportIndex = {};

  function atCursor<Rest extends unknown[], Answer>(question: (asked: Asked, ...rest: Rest) => Answer) {
    return (cursor: Cursor, ...rest: Rest): Answer | undefined => {
      const service = project.openForEditor(cursor.sources);
      const program = service.getProgram();
      const file = program?.getSourceFile(`/${cursor.path}`);
      if (!program || !file) return undefined;
      return question(
        { ...cursor, service, program, checker: program.getTypeChecker(), file, index },
        ...rest,
      );
    };
  }

  return {
    setExportIndex: (loaded) => void (index = loaded),
    complete: atCursor(complete),
    describeCompletion: atCursor(describeCompletion),
    hover: atCursor(hover),
    signatures: atCursor(signatures),
    fixes: atCursor(fixes),
    definitions: atCursor(definitions),
    typeDefinitions: atCursor(typeDefinitions),
    references: atCursor(references),
    renameTarget: atCursor(renameTarget),
    rename: atCursor(rename),
  };
}
