import { badState, type Fields } from './arguments.ts';
import type { Connection } from './connection.ts';
import { bindValue, bytesIn } from './values.ts';

export interface NamingOptions {
  allowBareNamedParameters: boolean;
  allowUnknownNamedParameters: boolean;
}

/** A statement's placeholders. */
export class Parameters {
  /** Null for a plain `?`. */
  readonly names: (string | null)[];
  readonly #connection: Connection;
  readonly #statement: number;
  #withoutPrefix: Map<string, string> | undefined;

  constructor(connection: Connection, statement: number) {
    const { api } = connection;
    this.#connection = connection;
    this.#statement = statement;
    this.names = Array.from({ length: api.call('bind_parameter_count', statement) }, (_, i) =>
      api.text('bind_parameter_name', statement, i + 1),
    );
  }

  /** Node's rules: an object that comes first names parameters, and the rest fill the unnamed ones in order. */
  bind(args: unknown[], options: NamingOptions): void {
    const [first] = args;
    const isNamed = Object(first) === first && !bytesIn(first);
    this.#connection.api.call('clear_bindings', this.#statement);
    if (isNamed) this.#bindByName(first as Fields, options);
    this.bindInOrder(isNamed ? args.slice(1) : args);
  }

  bindInOrder(values: unknown[]): void {
    let index = 0;
    for (const value of values) {
      while (this.names[index]?.startsWith('?') === false) index++;
      this.#bindOne(++index, value);
    }
  }

  #bindByName(values: Fields, options: NamingOptions): void {
    const bareNames = options.allowBareNamedParameters ? this.#bareNames() : undefined;
    for (const key of Object.keys(values)) {
      const index = this.names.indexOf(this.names.includes(key) ? key : (bareNames?.get(key) ?? ''));
      if (index >= 0) this.#bindOne(index + 1, values[key]);
      else if (!options.allowUnknownNamedParameters) throw badState(`Unknown named parameter '${key}'`);
    }
  }

  /** As on Node, a clash is reported only once, and the names that came before it stay usable. */
  #bareNames(): Map<string, string> {
    if (this.#withoutPrefix) return this.#withoutPrefix;
    const found = (this.#withoutPrefix = new Map<string, string>());
    for (const name of this.names.filter((name) => name !== null)) {
      const [bare, other] = [name.slice(1), found.get(name.slice(1))];
      if (other)
        throw badState(
          `Cannot create bare named parameter '${bare}' because of conflicting names '${other}' and '${name}'.`,
        );
      found.set(bare, name);
    }
    return found;
  }

  #bindOne(index: number, value: unknown): void {
    this.#connection.check(bindValue(this.#connection.api, this.#statement, index, value));
  }
}
