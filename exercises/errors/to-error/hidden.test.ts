import { expect, test } from 'vitest';
import { toError } from './solution/to-error.ts';

/** `written` is the value as it would be written in code. */
function expectMessage(written: string, thrown: unknown, message: string) {
  const call = `\`toError(${written})\``;
  const error = toError(thrown);
  expect(error, `What ${call} returns`).toBeInstanceOf(Error);
  expect(error.message, `The message of ${call}`).toBe(message);
}

test('returns an Error as the same object', () => {
  class QuotaError extends Error {}
  for (const [kind, error] of [
    ['an `Error`', new Error('disk full')],
    ['a `TypeError`', new TypeError('not a list')],
    ['an error of a custom class', new QuotaError('over quota')],
  ] as const) {
    expect(
      toError(error),
      `What \`toError\` returns when it is given ${kind}`,
    ).toBe(error);
  }
});

test('turns a string into an Error with that message', () => {
  for (const text of ['timeout', 'no such row', '']) {
    expectMessage(`'${text}'`, text, text);
  }
});

test('describes numbers, booleans and symbols as String does', () => {
  for (const value of [503, 0, false]) {
    expectMessage(String(value), value, String(value));
  }
  expectMessage("Symbol('stop')", Symbol('stop'), 'Symbol(stop)');
});

test('describes null and undefined', () => {
  expectMessage('null', null, 'null');
  expectMessage('undefined', undefined, 'undefined');
});

test('uses the message of an object that has one', () => {
  for (const message of ['busy', 'token expired', '']) {
    expectMessage(`{ message: '${message}' }`, { message }, message);
  }
  expectMessage(
    "{ name: 'Error', message: 'offline', stack: '' }",
    { name: 'Error', message: 'offline', stack: '' },
    'offline',
  );
});

test('ignores a message that is not a string', () => {
  for (const message of [7, null]) {
    expectMessage(`{ message: ${message} }`, { message }, '[object Object]');
  }
  expectMessage('{ status: 404 }', { status: 404 }, '[object Object]');
  expectMessage("['a', 'b']", ['a', 'b'], 'a,b');
});

test('does not throw when the value has no string form', () => {
  const broken = {
    toString() {
      throw new Error('toError was given an object whose toString throws');
    },
  };
  expectMessage('Object.create(null)', Object.create(null), 'unknown error');
  expectMessage('{ toString() { throw … } }', broken, 'unknown error');
});
