/** Where in `bytes`, up to `end`, Buffer's `indexOf` or `lastIndexOf` finds `sought`. UTF-16 has a `step` of 2. */
export function search(
  bytes: Uint8Array,
  sought: Uint8Array,
  offset: number,
  forwards: boolean,
  end: number,
  step = 1,
): number {
  const whole = (count: number): number => count - (count % step);
  const limit = whole(Math.min(Math.max(Math.trunc(end), 0), bytes.length));
  const from = Math.trunc(offset) + (Math.trunc(offset) < 0 ? bytes.length : 0);
  if (sought.length === 0) return Math.min(Math.max(from, 0), limit);
  const length = whole(sought.length);
  if (length === 0 || (forwards ? from + sought.length > bytes.length : from < 0)) return -1;

  const last = limit - length;
  const start = whole(forwards ? Math.max(from, 0) : Math.min(from, last));
  for (let at = start; at >= 0 && at <= last; at += forwards ? step : -step) {
    let same = 0;
    while (same < length && bytes[at + same] === sought[same]) same++;
    if (same === length) return at;
  }
  return -1;
}
