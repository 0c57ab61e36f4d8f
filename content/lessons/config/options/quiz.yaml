- id: three-ways-to-default
  kind: predict
  section: spread-copies-undefined
  prompt: What does this print?
  code: |
    const DEFAULTS = { volume: 5, delay: 200 };

    function show(options: { volume?: number; delay?: number }) {
      const merged = { ...DEFAULTS, ...options };
      const { delay = DEFAULTS.delay } = options;
      console.log(merged.volume, merged.delay, delay);
    }

    show({ volume: 0, delay: undefined });
  options:
    - text: 0 200 200
      why: Spread does not skip `undefined`. The property is present, so it is copied over the default.
    - text: 5 200 200
      why: That is what `||` would give. Spread never looks at the values, so it keeps the 0, and the `undefined` too.
    - text: 0 undefined undefined
      why: A destructuring default applies whenever the value is `undefined`, whether or not the property exists.
    - text: 0 undefined 200
      correct: true
      why: Spread copies whatever is present. A destructuring default looks at the value, and replaces `undefined`.

- id: frozen-defaults
  kind: predict
  section: defaults-are-shared
  prompt: The defaults are frozen, and each call copies them. What does this print?
  code: |
    const DEFAULTS = Object.freeze({ retries: 3, limits: { perHour: 10 } });

    function resolve(retries?: number, perHour?: number) {
      const settings = { ...DEFAULTS, retries: retries ?? DEFAULTS.retries };
      if (perHour !== undefined) settings.limits.perHour = perHour;
      return settings;
    }

    try {
      resolve(0, 500);
      const { retries, limits } = resolve();
      console.log(retries, limits.perHour);
    } catch {
      console.log('TypeError');
    }
  options:
    - text: 3 500
      correct: true
      why: '`retries` was set on a new object, but `limits` is shared. Neither spread nor `Object.freeze` goes below the first level.'
    - text: 3 10
      why: The copy is shallow. `settings.limits` is the very object that `DEFAULTS` holds, so the first call changed it for everyone.
    - text: 0 500
      why: The outer object really is new on each call, so the 0 never reached `DEFAULTS`.
    - text: TypeError
      why: Assigning to `DEFAULTS.retries` would throw. The object inside `limits` was never frozen.

- id: where-to-compare
  kind: single
  section: options-as-functions
  prompt: Texts may be sent from 9:00 to 17:00 by default. `withStart` and `withEnd` are functional options, and each refuses to leave the start at or after the end. Which of these valid requests does `resolve` refuse?
  options:
    - text: '`withEnd(23), withStart(18)`'
      why: Options apply from left to right. The end has already moved to 23 when the start is compared with it.
    - text: '`withStart(18), withEnd(23)`'
      correct: true
      why: '`withStart(18)` sees the default end of 17, and refuses. Compare the two hours once, after the last option has run.'
    - text: '`withStart(5), withEnd(8)`'
      why: An option sees the settings so far, and not the defaults. The end of 8 is compared with the new start of 5.
    - text: '`withEnd(12), withStart(10)`'
      why: 'At each step the start is before the end: first 9 and 12, and then 10 and 12.'

- id: object-or-functions
  kind: single
  section: options-as-functions
  prompt: A TypeScript function takes an options object. Which new need is a good reason to change to functional options?
  options:
    - text: Several presets must combine, some by adding to a list.
      correct: true
      why: Each functional option carries its own rule for replacing or adding, so no one function has to know how to merge them all.
    - text: An `indent` of 0 must be told apart from one that is not given.
      formerly: ['1yvimk6']
      why: That is a problem for a Go struct. In TypeScript a missing property is `undefined`, which is easy to tell from 0.
    - text: A negative `indent` must be refused with a failed `Result`.
      formerly: ['oj0yza']
      why: The function that resolves an object can return a failed `Result` just as well.
    - text: The options must be logged, and also read from a file.
      why: That is a reason to keep the object. A list of functions cannot be usefully printed, or written in a file.
