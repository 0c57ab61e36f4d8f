import ts from 'typescript';
import type { Files } from '../verdict.ts';
import { COMPILER_OPTIONS } from './options.ts';

/**
 * Language services over files held in memory. They see one workspace at a time, so that editors cannot
 * affect each other, and parse the declarations that they share only once.
 */
export class Project {
  readonly #declarations = new Map<string, string>();
  readonly #forVerdicts: ts.LanguageService;
  readonly #forEditors: ts.LanguageService;
  #sources = new Map<string, string>();
  #names = '';

  constructor() {
    const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, '/');
    const read = (path: string): string | undefined =>
      this.#sources.get(path) ?? this.#declarations.get(path);
    const host: ts.LanguageServiceHost = {
      getCompilationSettings: () => options,
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.d.ts',
      getScriptFileNames: () => [...this.#sources.keys()].filter((path) => path.endsWith('.ts')),
      // Declarations never change. A source's imports must be looked up again when a file comes or goes.
      getScriptVersion: (path) => (this.#sources.has(path) ? this.#names + this.#sources.get(path) : ''),
      getScriptSnapshot(path): ts.IScriptSnapshot | undefined {
        const text = read(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      fileExists: (path) => read(path) !== undefined,
      readFile: read,
      useCaseSensitiveFileNames: () => true,
    };
    const parsed = ts.createDocumentRegistry(true, '/');
    this.#forVerdicts = ts.createLanguageService(host, parsed);
    this.#forEditors = ts.createLanguageService(host, parsed);
  }

  addDeclarations(files: Files): void {
    for (const [path, text] of Object.entries(files)) this.#declarations.set(`/${path}`, text);
  }

  open(sources: Files): ts.LanguageService {
    this.#sources = new Map(Object.entries(sources).map(([path, text]) => [`/${path}`, text]));
    this.#names = JSON.stringify(Object.keys(sources));
    return this.#forVerdicts;
  }

  /** A service apart, because what a checker was asked before can change how it words an error. */
  openForEditor(sources: Files): ts.LanguageService {
    this.open(sources);
    return this.#forEditors;
  }
}
