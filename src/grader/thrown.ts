/** Rules for the errors that a server turned into an answer. */
import type { Chunk, Thrown } from './verdict.ts';

const MOST_THROWN = 5;

/** One fault often spoils many requests, and is kept with the first. */
export function addThrown(known: Thrown[] = [], thrown: Thrown): Thrown[] {
  const keyOf = ({ message, location }: Thrown): string => JSON.stringify([message, location]);
  const isNew = known.every((other) => keyOf(other) !== keyOf(thrown));
  return isNew && known.length < MOST_THROWN ? [...known, thrown] : known;
}

/** Without a line of the learner's, it is not said to be theirs. */
export function introduce({ location, request, status }: Thrown): string {
  const what = location ? 'Your code threw this' : 'This was thrown';
  return `${what} while handling ${request ?? 'a request'}, and the server answered ${status}`;
}

/** As lines of a log. */
export function printThrown(thrown: Thrown): string {
  const { message, location } = thrown;
  const place = location ? `\n    at ${location.file}:${location.line}:${location.column}` : '';
  return `${introduce(thrown)}:\n${message}${place}`;
}

/** Whether the program has printed the error's own words, plainly or in JSON. */
export function isLogged({ message }: Thrown, output: Chunk[]): boolean {
  const [, value, name, text] =
    /^(?:'?(.*?)'? was thrown, which is not an Error\.$|(.*?): (.*))/s.exec(message) ?? [];
  const words = value || text || name || message;
  const forms = [words, JSON.stringify(words).slice(1, -1)];
  return output.some((chunk) => chunk.stream !== 'shell' && forms.some((form) => chunk.text.includes(form)));
}
