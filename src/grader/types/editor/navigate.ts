import type ts from 'typescript';
import type { Places } from './answers.ts';
import { type Asked, isLibrary } from './asked.ts';

export function definitions(asked: Asked): Places {
  return placesOf(asked, asked.service.getDefinitionAtPosition(asked.file.fileName, asked.offset) ?? []);
}

export function typeDefinitions(asked: Asked): Places {
  return placesOf(asked, asked.service.getTypeDefinitionAtPosition(asked.file.fileName, asked.offset) ?? []);
}

/** How libraries use a name among themselves would bury the learner's own uses of it. */
export function references(asked: Asked): Places {
  const { service, file, offset } = asked;
  const found = service.getReferencesAtPosition(file.fileName, offset) ?? [];
  return placesOf(
    asked,
    found.filter(({ fileName }) => !isLibrary(fileName) || fileName === file.fileName),
  );
}

function placesOf({ program }: Asked, spans: readonly ts.DocumentSpan[]): Places {
  const answer: Places = { places: [], libraries: {} };
  for (const { fileName, textSpan } of spans) {
    const text = program.getSourceFile(fileName)?.text;
    // An import of a file that does not exist is said to be defined there.
    if (text === undefined) continue;
    answer.places.push({ path: fileName.slice(1), ...textSpan });
    if (isLibrary(fileName)) answer.libraries[fileName.slice(1)] = text;
  }
  return answer;
}
