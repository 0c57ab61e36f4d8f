import { WORKING_DIRECTORY } from './files.ts';

export const BLANKS = ' \t\n';

export class Variables {
  #values = new Map<string, string>();
  #exported = new Set<string>();

  /** What sh starts with when it is given `env`. */
  static from(env: Record<string, string>): Variables {
    const variables = new Variables();
    const inherited = { ...env, PWD: WORKING_DIRECTORY };
    const usual = { PATH: '/usr/bin', PS1: '$ ', PS2: '> ', PS4: '+ ', OPTIND: '1', PPID: '1' };
    variables.#values = new Map(Object.entries({ ...usual, ...inherited, IFS: BLANKS }));
    variables.#exported = new Set(Object.keys(inherited));
    return variables;
  }

  copy(): Variables {
    const copy = new Variables();
    copy.#values = new Map(this.#values);
    copy.#exported = new Set(this.#exported);
    return copy;
  }

  get(name: string): string | undefined {
    return this.#values.get(name);
  }

  set(name: string, value: string): void {
    this.#values.set(name, value);
  }

  export(name: string): void {
    this.#exported.add(name);
  }

  unset(name: string): void {
    this.#values.delete(name);
    this.#exported.delete(name);
  }

  get names(): string[] {
    return [...this.#values.keys()];
  }

  /** Some may have no value yet. */
  get exportedNames(): string[] {
    return [...this.#exported];
  }

  get environment(): Record<string, string> {
    return Object.fromEntries([...this.#values].filter(([name]) => this.#exported.has(name)));
  }
}
