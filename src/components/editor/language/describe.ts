import { monaco } from '../monaco.ts';
import { askAt } from './ask.ts';

monaco.languages.registerHoverProvider('typescript', {
  async provideHover(model, position, token): Promise<monaco.languages.Hover | undefined> {
    const about = await askAt(model, position, token, (api, cursor) => api.hover(cursor));
    const fence = '`````';
    return (
      about && {
        contents: [
          { value: `${fence}typescript\n${about.signature}\n${fence}` },
          { value: about.documentation },
        ],
      }
    );
  },
});

monaco.languages.registerSignatureHelpProvider('typescript', {
  signatureHelpTriggerCharacters: ['(', ','],
  async provideSignatureHelp(
    model,
    position,
    token,
  ): Promise<monaco.languages.SignatureHelpResult | undefined> {
    const help = await askAt(model, position, token, (api, cursor) => api.signatures(cursor));
    if (!help) return undefined;
    const signatures = help.signatures.map(({ signature, parameters, documentation }) => ({
      label: signature,
      documentation: { value: documentation },
      parameters: parameters.map((label) => ({ label })),
    }));
    return { value: { ...help, signatures }, dispose: () => undefined };
  },
});
