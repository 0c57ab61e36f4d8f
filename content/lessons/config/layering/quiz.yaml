- id: a-quiet-environment
  kind: predict
  section: a-layer-holds-only-what-was-set
  prompt: No variables are set, and no flags are given. What does this print?
  code: |
    import { z } from 'zod';

    const layer = z
      .object({ port: z.int().default(80), host: z.string() })
      .partial();

    const file = layer.parse({ port: 3000, host: 'intranet' });
    const env = layer.parse({});

    const config = { ...file, ...env };
    console.log(config.host, config.port);
  options:
    - text: intranet 3000
      why: That needs `env` to be empty. `.partial()` allows a key to be missing, but does not remove its default.
    - text: intranet 80
      correct: true
      why: Parsing `{}` produces a port of 80, which covers the file's. `host` has no default, so it is left out and the file's survives.
    - text: undefined 80
      why: Zod leaves a missing optional key out altogether. Spread would copy an `undefined` only if the key were there.
    - text: undefined undefined
      why: Spreading an object copies the keys that it has, and removes none.

- id: after-the-merge
  kind: multiple
  section: one-order-with-defaults-at-the-bottom
  prompt: Every setting can come from the file, the environment or a flag. Which checks have to wait until the layers have been merged?
  options:
    - text: '`databaseUrl`, which has no default, must be set.'
      correct: true
      why: No single layer has to supply it. Requiring it in the file would refuse a deployment that sets it in the environment.
    - text: '`workers`, which a flag often overrides, must be a whole number.'
      formerly: ['1j5m325']
      why: One layer is enough to tell. After the merge, a bad value might be covered by a good one, and lie in wait.
    - text: Every key must be one that the program knows.
      formerly: ['g6bl5e']
      why: That is a fact about each source. Check it as you read the source, while you can still say where the key is.
    - text: '`minWorkers` must not exceed `maxWorkers`.'
      correct: true
      why: One may come from the file and the other from a flag. Each is fine alone, and only the final pair can be compared.

- id: which-one-leaks
  kind: single
  section: keep-secrets-out-of-the-output
  prompt: This class is meant to hide its value. Which call prints the token?
  code: |
    class Token {
      private value: string;
      constructor(value: string) {
        this.value = value;
      }
      toString() {
        return '[hidden]';
      }
      toJSON() {
        return '[hidden]';
      }
    }

    const config = { token: new Token('abc123') };
  options:
    - text: '`console.log(JSON.stringify(config))`'
      why: '`JSON.stringify` calls `toJSON` and uses the placeholder in place of the object.'
    - text: '`console.log(String(config.token))`'
      why: '`String` calls `toString`, which gives the placeholder.'
    - text: "`console.log('starting with', config)`"
      formerly: ['10eajf7']
      correct: true
      why: '`console.log` calls neither method here. It lists properties, and once `private` is erased, `value` is an ordinary one. `#value` would be hidden.'
    - text: None of these three calls
      formerly: ['1gkwrhu']
      why: That would be so with `#value`. The `private` keyword binds only the compiler, and nothing is left of it when the program runs.

- id: a-section-and-a-list
  kind: predict
  section: sections-and-lists
  prompt: What does this print?
  code: |
    interface Settings {
      cache: { size?: number; seconds?: number };
      skip: string[];
    }

    const defaults: Settings = { cache: { size: 50, seconds: 60 }, skip: ['tmp'] };
    const file: Settings = { cache: { size: 10 }, skip: ['logs'] };

    const config = { ...defaults, ...file };
    console.log(config.cache.seconds, config.skip.join());
  options:
    - text: 60 logs
      why: That is the result that you want, but spread does not look inside `cache`. The section needs a merge of its own.
    - text: 60 tmp,logs
      why: Spreading two objects merges neither the sections nor the lists inside them. Each key takes the later value whole.
    - text: undefined tmp,logs
      why: Arrays are joined only when you spread the arrays themselves. Here `skip` is one value, and the later one wins.
    - text: undefined logs
      correct: true
      why: Both keys are replaced whole. That is right for the list, but the section has lost its default for `seconds`.
