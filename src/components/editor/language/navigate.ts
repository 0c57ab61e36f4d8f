import type { Places } from '../../../grader/types/editor/answers.ts';
import { type Model, Models } from '../models.ts';
import { monaco } from '../monaco.ts';
import { rangesIn } from '../ranges.ts';
import { askAt } from './ask.ts';

function locationsOf(from: Model, found: Places | undefined): monaco.languages.Location[] {
  const models = Models.of(from);
  if (!models || !found) return [];
  return [...Map.groupBy(found.places, ({ path }) => path)].flatMap(([path, places]) => {
    const library = found.libraries[path];
    const model = library === undefined ? models.at(path) : models.library(path, library);
    if (!model) return [];
    // Offsets count a library's line ends as it has them, which its model may not.
    const rangeOf = rangesIn(library ?? model.getValue());
    return places.map((place) => ({ uri: model.uri, range: rangeOf(place) }));
  });
}

monaco.languages.registerDefinitionProvider('typescript', {
  provideDefinition: async (model, position, token) =>
    locationsOf(model, await askAt(model, position, token, (api, cursor) => api.definitions(cursor))),
});

monaco.languages.registerTypeDefinitionProvider('typescript', {
  provideTypeDefinition: async (model, position, token) =>
    locationsOf(model, await askAt(model, position, token, (api, cursor) => api.typeDefinitions(cursor))),
});

monaco.languages.registerReferenceProvider('typescript', {
  provideReferences: async (model, position, _context, token) =>
    locationsOf(
      model,
      await askAt(model, position, token, (api, cursor) => api.references(cursor), { everyFile: true }),
    ),
});
