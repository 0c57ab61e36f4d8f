import { badType, type Callable, isInt32 } from './arguments.ts';
import type { Connection } from './connection.ts';

const ANSWER = { OK: 0, DENY: 1, IGNORE: 2 };

export function setAuthorizer(connection: Connection, callback: unknown): void {
  const { api, pointer } = connection;
  if (callback === null) return void api.call('set_authorizer', pointer, 0, 0);
  if (typeof callback !== 'function') throw badType('The "callback" argument must be a function or null.');

  function ask(action: number, details: number[]): number {
    const answer = (callback as Callable)(action, ...details.map((text) => api.heap.textOrNull(text)));
    if (!isInt32(answer))
      throw new TypeError('Authorizer callback must return an integer authorization code');
    if (!Object.values(ANSWER).includes(answer))
      throw new RangeError('Authorizer callback returned a invalid authorization code');
    return answer;
  }

  function authorize(
    _data: number,
    action: number,
    first: number,
    second: number,
    schema: number,
    trigger: number,
  ): number {
    if (connection.isPrivate) return ANSWER.OK;
    return connection.callBack(
      () => ask(action, [first, second, schema, trigger]),
      () => ANSWER.DENY,
    );
  }
  api.call('set_authorizer', pointer, api.callback(authorize, 'int'), 0);
}
