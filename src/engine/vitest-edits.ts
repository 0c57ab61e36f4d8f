/**
 * The places where Vitest's code is changed as it is bundled. `sandbox` is the `Scope` that
 * src/sandbox/vitest/library.ts passes in.
 */

export interface Edit {
  why: string;
  find: RegExp;
  put: string;
}

export const EDITS: Edit[] = [
  {
    why: 'keeps its state off the global object, where an answer could add a matcher that always passes',
    find: /\bglobalThis(?=\[[A-Z_]+\]|, [A-Z_]+\b|\.__vitest_)|\b_global(?=\.__vitest_)/g,
    put: 'sandbox',
  },
  {
    why: 'tells the page the limit of each test and hook',
    find: /^function withTimeout\(fn, timeout.*$/gm,
    put: '$& const work = fn; fn = (...args) => (sandbox.beginStep(timeout), work(...args));',
  },
  {
    why: 'tells the page the limit of each half of an around hook',
    find: /const createTimeoutPromise = \(timeout.*$/gm,
    put: '$& sandbox.beginStep(timeout);',
  },
  {
    why: 'reports each result at once, since the next test may never give up the thread',
    find: /throttle\(sendTasksUpdate, \d+\)/g,
    put: 'sendTasksUpdate',
  },
  {
    why: 'shows an AggregateError whole',
    find: /e\.errors\.map\(\(e\) => processError\(e, [\w.]+\)\)/g,
    put: 'e.errors.map((part) => sandbox.recordError(part, e))',
  },
  {
    why: 'hands over errors before they are flattened for a terminal',
    find: /(?<=\[|push\(|error = )processError\(((?:e|err)(?=, ))?(?:, [\w.]+)?/g,
    put: 'sandbox.recordError($1',
  },
  {
    why: 'checks the built-ins before each assertion',
    find: /const assert = chai\.expect\(value, message\);/g,
    put: 'sandbox.beforeExpect(); $&',
  },
  {
    why: 'notes what a matcher was asked when it fails',
    find: /^function wrapAssertion\(utils, name, fn\) \{/gm,
    put: '$& fn = sandbox.matchers.watch(name, fn, utils.flag);',
  },
  {
    why: 'notes what toThrow caught',
    find: /(?<=(?:errorWasThrown|isThrow) = true;\s+)(?:caughtErr|thrown) = err;/g,
    put: '$& sandbox.matchers.caught = [err];',
  },
  {
    why: 'notes a promise that settled the other way',
    find: /if \(isError\(err\) && error\.stack\) err\.stack = error\.stack\.replace\(error\.message, err\.message\);/g,
    put: 'sandbox.matchers.settled(err, this, utils.flag, key, args); $&',
  },
  {
    why: "counts chai's own assertions too",
    find: /flag\(this, "ssfi", ssfi \|\| _Assertion\);|assert\.ifError = function\(val\) \{/g,
    put: '$& sandbox.assertions++;',
  },
  {
    why: 'finds an inline snapshot in stacks that leave out its own frames',
    find: /parseErrorStacktrace\(error, .*\s+const _stack = this\._inferInlineSnapshotStack\(stacks\);/g,
    put: '[]; const _stack = sandbox.placeOfSnapshot(error);',
  },
  {
    why: 'refuses what it refuses in a child process, where it runs tests by default',
    find: /typeof process !== "undefined" && !!process\.send/g,
    put: 'true',
  },
  {
    why: 'lets a fake clock that moves by itself wait a turn without a MessageChannel, which is not offered',
    find: /const channel = new MessageChannel\(\);[^]+?channel\.port2\.close\(\);/g,
    put: 'await new Promise((resolve) => originalSetTimeout(resolve));',
  },
  {
    why: 'leaves messages uncoloured',
    find: /return !\("NO_COLOR" in/g,
    put: 'return false; $&',
  },
];
