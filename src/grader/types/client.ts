import { type Remote, wrap } from 'comlink';
import type { Engine } from '../engine.ts';
import { download, Fault, shared } from '../fault.ts';
import { mount } from '../layout.ts';
import { pagePace } from '../pacer.ts';
import { allow } from '../patience.ts';
import type { Files, Workspace } from '../verdict.ts';
import type { ExportIndex } from './editor/exports.ts';
import type { Review } from './problems.ts';
import { Turns } from './turns.ts';
import type { TypeApi, TypeProblem } from './worker.ts';

interface Connection {
  api: Remote<TypeApi>;
  /** Rejects when the worker fails or is given up on. */
  broken: PromiseWithResolvers<never>;
  declare: (file: string) => Promise<void>;
  loadExportIndex: () => Promise<void>;
}

const REMEMBERED_CHECKS = 4;
const ANSWER_MS = 30_000;

/** The page's side of the TypeScript worker, which serves both the editors and the verdict. */
export class TypeChecker {
  readonly #engine: Engine;
  readonly #turns = new Turns();
  #connect = shared(() => this.#start());
  #isWanted = false;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** The strict type errors in the workspace's own files. */
  async check(workspace: Workspace): Promise<TypeProblem[]> {
    return (await this.review(workspace)).errors;
  }

  /** Those errors, and what Node would refuse. What the editor has just asked costs Submit nothing. */
  review({ files, given }: Workspace): Promise<Review> {
    return this.#turns.first(this.#review(JSON.stringify({ files, given })));
  }

  readonly #review = shared(
    (json) => this.ask(JSON.parse(json) as Workspace, (api, sources) => api.review(sources)),
    REMEMBERED_CHECKS,
  );

  /** Only what Node would refuse, and only if the checker has been wanted already: it is not worth a download. */
  async warnings(workspace: Workspace): Promise<Review['warnings']> {
    return this.#isWanted ? this.ask(workspace, (api, sources) => api.warnings(sources)) : [];
  }

  /** Puts a question to the worker, once it has the declarations for what the workspace imports. */
  async ask<T>(
    workspace: Workspace,
    question: (api: Remote<TypeApi>, sources: Files) => Promise<T>,
  ): Promise<T> {
    const sources = mount(workspace);
    const { api, broken, declare } = await this.#connect();
    await Promise.race([Promise.all(this.#declarationsFor(sources).map(declare)), broken.promise]);

    const tooSlow = (): void => broken.reject(new Fault('The type checker did not finish in time.'));
    const limit = allow(ANSWER_MS, pagePace);
    void limit.reached.then(tooSlow);
    try {
      return await Promise.race([question(api, sources), broken.promise]);
    } catch (error) {
      throw error instanceof Fault ? error : new Fault('The type checker crashed.', { cause: error });
    } finally {
      limit.cancel();
    }
  }

  /** An editor's question, which waits for any check, and is dropped if it is no longer wanted by then. */
  askLater<T>(
    workspace: Workspace,
    question: (api: Remote<TypeApi>, sources: Files) => Promise<T>,
    isWanted: () => boolean,
  ): Promise<T | undefined> {
    return this.#turns.later(() => this.ask(workspace, question), isWanted);
  }

  /** Tells the worker what could be imported, which a verdict never needs. */
  async loadExportIndex(): Promise<void> {
    const { loadExportIndex, broken } = await this.#connect();
    await Promise.race([loadExportIndex(), broken.promise]);
  }

  #declarationsFor(sources: Files): string[] {
    const { types, vitestTypes, packs } = this.#engine.manifest;
    const text = Object.values(sources).join('\n');
    const isMentioned = (specifier: string): boolean =>
      text.includes(`'${specifier}'`) || text.includes(`"${specifier}"`);
    return [
      types,
      ...(isMentioned('vitest') ? [vitestTypes] : []),
      ...Object.values(packs).flatMap((pack) => (pack.specifiers.some(isMentioned) && pack.types) || []),
    ];
  }

  async #start(): Promise<Connection> {
    this.#isWanted = true;
    const what = 'the type checker';
    // Downloaded first, because a worker that fails to load does not say why.
    const script = await download(this.#engine.url(this.#engine.manifest.typeChecker), what, (r) => r.blob());
    const worker = new Worker(URL.createObjectURL(script), { name: 'types' });
    const api = wrap<TypeApi>(worker);

    const broken = Promise.withResolvers<never>();
    worker.onerror = (): void => broken.reject(new Fault('The type checker crashed.'));
    broken.promise.catch(() => {
      worker.terminate();
      this.#connect = shared(() => this.#start());
    });

    const declare = shared(async (file) => {
      await api.addDeclarations(
        await download(this.#engine.url(file), what, (r) => r.json() as Promise<Files>),
      );
    });
    const loadExportIndex = shared(async () => {
      const url = this.#engine.url(this.#engine.manifest.exportIndex);
      await api.setExportIndex(await download(url, what, (r) => r.json() as Promise<ExportIndex>));
    });
    return { api, broken, declare, loadExportIndex };
  }
}
