const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const DELIMITERS = /[\t -/;-@[-`{-~]+/;

/** Each word of a date fills the first of these that it fits and that is still empty. */
const FIELDS = [
  /^(\d\d?:\d\d?:\d\d?)(?!\d)/,
  /^(\d\d?)(?!\d)/,
  new RegExp(`^(${MONTHS.join('|')})`, 'i'),
  /^(\d{2,4})(?!\d)/,
];

/** Reads an Expires attribute by the algorithm of RFC 6265. It knows no time zones, and no months by number. */
export function parseCookieDate(text: string): number | undefined {
  const found: (string | undefined)[] = [];
  for (const word of text.split(DELIMITERS)) {
    const i = FIELDS.findIndex((field, i) => found[i] === undefined && field.test(word));
    if (i >= 0) found[i] = FIELDS[i]?.exec(word)?.[1];
  }
  const [time, day, month, written] = found;
  if (!time || !day || !month || !written) return undefined;

  const [hour = 0, minute = 0, second = 0] = time.split(':').map(Number);
  let year = Number(written);
  if (year < 100) year += year < 70 ? 2000 : 1900;
  const date = new Date(
    Date.UTC(year, MONTHS.indexOf(month.toLowerCase()), Number(day), hour, minute, second),
  );
  const exists = year > 1600 && hour < 24 && minute < 60 && second < 60 && date.getUTCDate() === Number(day);
  return exists ? date.getTime() : undefined;
}
