import { expect, test } from 'vitest';
import { type LaundryCode, LaundryError } from './given/laundry.ts';
import { toResponse } from './solution/respond.ts';

const STATUSES: [LaundryCode, number][] = [
  ['unknown_machine', 404],
  ['bad_temperature', 400],
  ['resident_barred', 403],
  ['machine_busy', 409],
  ['water_off', 503],
];
const CODES = STATUSES.map(([code]) => code);
const FACTS = [{}, { waitMs: 5000 }, { note: 'owes three months' }];

function respond(code: LaundryCode, facts: object, message = 'No.') {
  const has = Object.entries(facts).map(
    ([name, value]) => ` with \`${name}: ${JSON.stringify(value)}\``,
  );
  return {
    response: toResponse(new LaundryError(code, message, facts)),
    error: `the error \`${code}\`${has.join('')}`,
  };
}

async function bodyOf(response: Response): Promise<unknown> {
  const text = await response.text();
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function expectWait(code: LaundryCode, waitMs: number, expected: string) {
  const { response, error } = respond(code, { waitMs });
  expect(
    response.headers.get('Retry-After'),
    `The \`Retry-After\` header for ${error}`,
  ).toBe(expected);
}

for (const [code, status] of STATUSES) {
  test(`gives ${code} the status that fits`, () => {
    for (const facts of FACTS) {
      const { response, error } = respond(code, facts);
      expect(response.status, `The status for ${error}`).toBe(status);
    }
  });
}

test('puts the code and the message in the envelope', async () => {
  for (const code of CODES) {
    const message = `Sorry: "${code}".`;
    const { response, error } = respond(code, {}, message);
    expect(await bodyOf(response), `The body for ${error}`).toMatchObject({
      error: { code, message },
    });
  }
});

test('labels the body as JSON', () => {
  for (const code of CODES) {
    for (const facts of FACTS) {
      const { response, error } = respond(code, facts);
      expect(
        response.headers.get('Content-Type')?.split(';')[0],
        `The \`Content-Type\` for ${error}`,
      ).toBe('application/json');
    }
  }
});

test('sends nothing but the code and the message', async () => {
  for (const code of CODES) {
    for (const facts of FACTS) {
      const { response, error } = respond(code, facts);
      expect(await bodyOf(response), `The whole body for ${error}`).toEqual({
        error: { code, message: 'No.' },
      });
    }
  }
});

test('gives the wait in Retry-After, in seconds', () => {
  for (const code of CODES) expectWait(code, 7000, '7');
  expectWait('water_off', 7_200_000, '7200');
  expectWait('water_off', 0, '0');
});

test('rounds the wait up to a whole second', () => {
  expectWait('water_off', 2100, '3');
  expectWait('machine_busy', 1, '1');
});

test('leaves Retry-After out when there is no wait', () => {
  for (const code of CODES) {
    respond(code, { waitMs: 5000 });
    const { response, error } = respond(code, {});
    expect(
      response.headers.get('Retry-After'),
      `The \`Retry-After\` header for ${error} with no \`waitMs\`, after an error that had one`,
    ).toBeNull();
  }
});
