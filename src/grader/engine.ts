import type { Libraries } from '../sandbox/messages.ts';
import { download, shared } from './fault.ts';

/** The prebuilt files that the grader needs. Each name holds a hash of the file's content. */
export interface Manifest {
  compiler: string;
  runtime: string;
  typeChecker: string;
  /** Declarations for JavaScript and Node. */
  types: string;
  vitestTypes: string;
  /** The names that can be imported, for an editor's completions. */
  exportIndex: string;
  /** Stand-ins for `using` and its classes. */
  disposal: string;
  packs: Record<string, PackListing>;
}

/** A group of modules that are downloaded together. */
export interface PackListing {
  code: string;
  types?: string;
  /** What learners can import from it. */
  specifiers: string[];
  needs: string[];
  /** A pattern. Code that matches gets the pack without importing it. */
  trigger?: string;
  /** Gzipped files, and their size in all. */
  assets?: { what: string; files: string[]; bytes: number };
  slow?: boolean;
}

/** A large download that is under way. */
export interface Transfer {
  what: string;
  loaded: number;
  total: number;
}

export interface Pack {
  code: string;
  /** The names that each specifier exports. */
  exports: Record<string, string[]>;
}

const COMPUTES_A_SPECIFIER = /\b(host\d+\.importer|createRequire|getBuiltinModule(?!\("[\w:/]+"\)))\b/;

export class Engine {
  readonly manifest: Manifest;
  readonly #baseUrl: string;
  readonly #transfers = new Map<string, Transfer>();
  readonly #onTransfer: ((transfer: Transfer | undefined) => void) | undefined;

  constructor(manifest: Manifest, baseUrl: string, onTransfer?: (transfer: Transfer | undefined) => void) {
    this.#onTransfer = onTransfer;
    this.manifest = manifest;
    this.#baseUrl = baseUrl;
  }

  url(file: string): string {
    return this.#baseUrl + file;
  }

  readonly script = shared((file) =>
    download(this.url(file), 'the test runner', (response) => response.text()),
  );

  get specifiers(): string[] {
    return Object.values(this.manifest.packs).flatMap((pack) => pack.specifiers);
  }

  async exportsOf(specifier: string): Promise<string[]> {
    const [name] = this.#packsWhere((pack) => pack.specifiers.includes(specifier));
    return (await this.#pack(name)).exports[specifier] ?? [];
  }

  /** The packs that a bundle needs, each after those that it needs in turn. */
  async librariesFor(imported: string[], bundle: string): Promise<Libraries & { slow: boolean }> {
    const withNeeds = (name: string): string[] => [
      ...(this.manifest.packs[name]?.needs.flatMap(withNeeds) ?? []),
      name,
    ];
    const builtIns = [...bundle.matchAll(/getBuiltinModule\("(?:node:)?([\w/]+)"/g)].map(
      ([, id]) => `node:${id}`,
    );
    const wanted = [...imported, ...builtIns];
    // A name that is computed could be any. Only the large packs must still be mentioned somewhere.
    const isComputed = COMPUTES_A_SPECIFIER.test(bundle);
    const isMentioned = (specifier: string): boolean => bundle.includes(specifier.replace(/.*[:/]/, ''));
    const direct = this.#packsWhere(
      ({ specifiers, trigger, assets }) =>
        specifiers.some((specifier) => wanted.includes(specifier)) ||
        (isComputed && (!assets || specifiers.some(isMentioned))) ||
        (trigger !== undefined && new RegExp(trigger).test(bundle)),
    );
    const names = [...new Set(direct.flatMap(withNeeds))];
    const packs = await Promise.all(
      names.map(async (name) => {
        const [{ code }, assets] = await Promise.all([this.#pack(name), this.#assets(name)]);
        return { name, code, assets };
      }),
    );
    return { packs, imports: imported, slow: names.some((name) => this.manifest.packs[name]?.slow) };
  }

  readonly #assets = shared(async (name) => {
    const { what = '', files = [], bytes: total = 0 } = this.manifest.packs[name]?.assets ?? {};
    if (files.length === 0) return [];
    let loaded = 0;
    const unpack = async ({ body }: Response): Promise<Uint8Array<ArrayBuffer>> => {
      const counter = new TransformStream<Uint8Array<ArrayBuffer>, BufferSource>({
        transform: (chunk, controller) => {
          this.#report(name, { what, loaded: (loaded += chunk.length), total });
          controller.enqueue(chunk);
        },
      });
      return new Uint8Array(
        await new Response(
          body?.pipeThrough(counter).pipeThrough(new DecompressionStream('gzip')),
        ).arrayBuffer(),
      );
    };

    this.#report(name, { what, loaded, total });
    const downloads = files.map((file) => download(this.url(file), what, unpack));
    await Promise.allSettled(downloads);
    this.#report(name, undefined);
    return Promise.all(downloads);
  });

  /** Of several downloads at once, the largest is the one to show. */
  #report(name: string, transfer: Transfer | undefined): void {
    if (transfer) this.#transfers.set(name, transfer);
    else this.#transfers.delete(name);
    this.#onTransfer?.([...this.#transfers.values()].sort((a, b) => b.total - a.total)[0]);
  }

  #packsWhere(matches: (pack: PackListing) => boolean): string[] {
    return Object.entries(this.manifest.packs).flatMap(([name, pack]) => (matches(pack) ? [name] : []));
  }

  readonly #pack = shared((name) =>
    download(
      this.url(this.manifest.packs[name]?.code ?? ''),
      `the ${name} library`,
      (response) => response.json() as Promise<Pack>,
    ),
  );
}
