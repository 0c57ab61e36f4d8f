import { type Bundle, bundle, type Sources } from './bundle.ts';
import { startCompiler } from './compiler.ts';
import type { Engine } from './engine.ts';
import { shared } from './fault.ts';

/** Enough for one submission with all of its planted bugs, and a Run. */
const REMEMBERED = 12;
const SLOW_BUILDS = 3;

/** Starts the compiler when it is first needed, and remembers the latest bundles by their sources. */
export class Bundler {
  readonly #engine: Engine;
  readonly #compiler = shared(() => startCompiler(this.#engine.url(this.#engine.manifest.compiler)));
  readonly #remembered = shared((json) => this.#build(JSON.parse(json) as Sources), REMEMBERED);
  #builds = 0;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  bundle(sources: Sources): Promise<Bundle> {
    return this.#remembered(JSON.stringify(sources));
  }

  /** Gets past esbuild's first few builds, which are many times slower than the rest. */
  async warmUp(sources: Sources): Promise<void> {
    while (this.#builds <= SLOW_BUILDS) await this.#build(sources);
  }

  async #build(sources: Sources): Promise<Bundle> {
    this.#builds++;
    return bundle(await this.#compiler(), this.#engine, sources);
  }
}
