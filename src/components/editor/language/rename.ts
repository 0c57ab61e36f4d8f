import { editTogether } from '../edit-together.ts';
import { Models } from '../models.ts';
import { monaco } from '../monaco.ts';
import { rangeIn } from '../ranges.ts';
import { tell } from '../tell.ts';
import { askAt } from './ask.ts';

const NO_ANSWER = 'Nothing can be renamed until the type checker has loaded.';
const EVERY_FILE = { everyFile: true };

monaco.languages.registerRenameProvider('typescript', {
  async resolveRenameLocation(model, position, token) {
    const found = await askAt(
      model,
      position,
      token,
      async (api, cursor) => api.renameTarget(cursor),
      EVERY_FILE,
    );
    const nowhere = { range: monaco.Range.fromPositions(position), text: '' };
    if (token.isCancellationRequested) return nowhere;
    if (!found || 'refusal' in found) return { ...nowhere, rejectReason: found?.refusal ?? NO_ANSWER };
    const range = rangeIn(model, found);
    return { range, text: model.getValueInRange(range) };
  },

  // It makes the edits and gives the reasons itself: Monaco would undo one file at a time, and only log a refusal.
  async provideRenameEdits(model, position, name, token) {
    const models = Models.of(model);
    const isUnchanged = models?.watch();
    const found = await askAt(
      model,
      position,
      token,
      async (api, cursor) => api.rename(cursor, name),
      EVERY_FILE,
    );
    if (!models || !isUnchanged?.() || token.isCancellationRequested) {
      tell('Nothing was renamed: the code changed or the caret moved meanwhile.');
    } else if (!found || 'refusal' in found) {
      tell(found?.refusal ?? NO_ANSWER);
    } else {
      const changed = editTogether(models, found.edits);
      const others = changed.filter((other) => other !== model).map((other) => models.tabOf(other));
      if (others.length > 0) tell(`Also renamed in ${others.join(', ')}.`);
    }
    return { edits: [] };
  },
});
