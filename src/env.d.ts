declare module 'virtual:engine-manifest' {
  const manifest: import('./grader/engine.ts').Manifest;
  export default manifest;
}

declare module 'monaco-editor/languages/definitions/typescript/typescript' {
  import type { languages } from 'monaco-editor/editor';

  export const conf: languages.LanguageConfiguration;
  export const language: languages.IMonarchLanguage & { keywords: string[] };
}

// A service is asked for by a token. `service` is only there to carry its type.
declare module 'monaco-editor/editor/standalone/browser/standaloneServices' {
  export const StandaloneServices: { get<T>(token: { service: T }): T };
}
declare module 'monaco-editor/platform/commands/common/commands' {
  export const ICommandService: {
    service: { executeCommand(id: string, ...args: unknown[]): Promise<unknown> };
  };
}
declare module 'monaco-editor/platform/configuration/common/configuration' {
  export const IConfigurationService: {
    service: { updateValue(key: string, value: unknown): Promise<void> };
  };
}

// Imported for their effects; Monaco ships no types for them.
declare module 'monaco-editor/editor/browser/*';
declare module 'monaco-editor/editor/common/*';
declare module 'monaco-editor/editor/contrib/*';
