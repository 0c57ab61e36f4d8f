import type { Completion, Description } from '../../../grader/types/editor/answers.ts';
import { monaco } from '../monaco.ts';
import { rangesIn } from '../ranges.ts';
import { askAt } from './ask.ts';

const { CompletionItemKind: Kind, CompletionItemTag } = monaco.languages;
const KINDS: Record<string, monaco.languages.CompletionItemKind> = {
  class: Kind.Class,
  enum: Kind.Enum,
  function: Kind.Function,
  interface: Kind.Interface,
  keyword: Kind.Keyword,
  method: Kind.Method,
  module: Kind.Module,
  property: Kind.Field,
  script: Kind.File,
  string: Kind.Constant,
  type: Kind.Interface,
};

interface Suggestion extends monaco.languages.CompletionItem {
  describe?: (token: monaco.CancellationToken) => Promise<Description | undefined>;
}

monaco.languages.registerCompletionItemProvider('typescript', {
  triggerCharacters: ['.', "'", '"', '/', '#'],
  async provideCompletionItems(model, position, { triggerCharacter }, token) {
    // Typing goes on meanwhile, and Monaco wants the ranges as they were when it asked.
    const rangeOf = rangesIn(model.getValue());
    const found = await askAt(
      model,
      position,
      token,
      (api, cursor) => api.complete(cursor, triggerCharacter),
      {
        exportIndex: triggerCharacter !== '.',
      },
    );

    function suggest({
      name,
      kind,
      sortText,
      filterText,
      edit,
      isDeprecated,
      imported,
    }: Completion): Suggestion {
      const suggestion = {
        label: { label: name, description: imported?.from },
        kind: KINDS[kind] ?? Kind.Variable,
        tags: isDeprecated ? [CompletionItemTag.Deprecated] : [],
        insertText: edit.text,
        range: rangeOf(edit),
        sortText,
        filterText,
        additionalTextEdits: imported?.edits.map((one) => ({ range: rangeOf(one), text: one.text })) ?? [],
      };
      if (imported) return { ...suggestion, detail: `Import ${name} from '${imported.from}'` };
      return {
        ...suggestion,
        describe: (token) =>
          askAt(model, position, token, (api, cursor) => api.describeCompletion(cursor, name)),
      };
    }
    return { suggestions: found?.entries.map(suggest) ?? [], incomplete: found?.incomplete };
  },
  async resolveCompletionItem(item: Suggestion, token): Promise<Suggestion> {
    const about = await item.describe?.(token);
    return about ? { ...item, detail: about.signature, documentation: { value: about.documentation } } : item;
  },
});
