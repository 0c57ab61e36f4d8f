- id: strict-at-the-top
  kind: predict
  section: refuse-keys-that-you-do-not-know
  prompt: The key `size` is misspelt. What does this print?
  code: |
    import { z } from 'zod';

    const schema = z.strictObject({
      pool: z.object({ size: z.int().default(4) }),
    });

    const config = schema.safeParse({ pool: { sise: 20 } });
    console.log(config.success ? config.data.pool : 'refused');
  options:
    - text: refused
      why: '`z.strictObject` looks only at its own keys, and `pool` is one that it knows. The section has a schema of its own, which is not strict.'
    - text: '{ sise: 20, size: 4 }'
      why: '`z.object` does not pass unknown keys through. The data that comes out has only the keys that the schema names.'
    - text: '{ size: 4 }'
      correct: true
      why: The inner `z.object` drops `sise`, finds `size` missing and supplies the default. Every level needs `z.strictObject`.
    - text: '{ size: undefined }'
      why: That is what `as Config` would give you when you read `size`. A schema fills a missing key with its default.

- id: when-a-default-applies
  kind: multiple
  section: check-it-with-a-schema
  prompt: Which of these JSON files does the schema accept?
  code: |
    import { z } from 'zod';

    const schema = z.strictObject({ retries: z.int().min(0).default(3) });
  options:
    - text: '`{}`'
      correct: true
      why: The key is missing, which is the one case that a default covers. `retries` is 3.
    - text: '`{ "retries": "5" }`'
      why: '`z.int()` checks and does not convert. A string is refused, however much it looks like a number.'
    - text: '`{ "retries": 0 }`'
      correct: true
      why: 0 is a whole number within the limit, and it stays 0. A default does not replace falsy values as `||` does.
    - text: '`{ "retries": null }`'
      why: '`null` is a value, and it is not a number. Only a missing or `undefined` value gets the default.'
    - text: '`{ "retries": -1 }`'
      why: A wrong value is an error. If the default stood in for it, the person who wrote -1 would never find out.

- id: the-postcode
  kind: single
  section: four-formats-one-schema
  prompt: The postcode 01067 is written without quotes in a YAML file, a TOML file and an INI file. Which of them gets past `z.string()`?
  options:
    - text: The YAML file
      why: YAML goes by how a value looks, and this looks like the number 1067. Put quotes round it, since converting it back would not restore the zero.
    - text: The TOML file
      why: In TOML a string always has quotes. Without them this has to be a number, and the parser refuses one with a leading zero.
    - text: The INI file
      correct: true
      why: The `ini` package converts `true`, `false` and `null`, and leaves numbers as strings. For once, that is what you want.
    - text: None of them
      why: Quotes decide the type in JSON and TOML, but INI has almost no types. Its parser hands over the text as it was written.

- id: the-wrong-object
  kind: predict
  section: check-it-with-a-schema
  prompt: What does this print?
  code: |
    import { z } from 'zod';

    const schema = z.strictObject({
      name: z.string(),
      copies: z.int().default(1),
    });

    const config = JSON.parse('{ "name": "labels" }');
    schema.parse(config);
    console.log(config.name, config.copies);
  options:
    - text: labels undefined
      correct: true
      why: '`parse` returned a new object with the default in it, and the program threw that away. `config` is still `any`, so the compiler had no objection.'
    - text: labels 1
      why: A schema does not change its input. The default is in the object that `parse` returns.
    - text: labels 0
      why: Nothing gives a missing number a zero value in JavaScript. Reading a key that is not there gives `undefined`.
