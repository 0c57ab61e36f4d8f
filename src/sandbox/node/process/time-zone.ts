/** On Node, setting `TZ` changes the local time zone. A page cannot, so `Date` and `Intl` are shifted instead. */

type Method = (this: Date, ...args: unknown[]) => unknown;

const { DateTimeFormat } = Intl;
const real = Object.getOwnPropertyDescriptors(Date.prototype) as Record<string, { value: Method }>;
// Fake timers replace the globals.
const [RealDate, RealIntl, parse] = [Date, Intl, Date.parse];
const FIELDS = ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'];
const HAS_ZONE = /^\d{4}(-\d\d){0,2}$|\dZ$|\b(Z|GMT|UTC?|[ECMP][SD]T)\b|:\d\d(\.\d+)?\s*[+-]\d/i;
const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

let zone: string | undefined;

const call = (name: string, date: Date, ...args: unknown[]): unknown => real[name]?.value.apply(date, args);

function zoneName(time: number, style: 'long' | 'longOffset'): string {
  const parts = new DateTimeFormat('en-US', { timeZone: zone, timeZoneName: style }).formatToParts(time);
  return parts.at(-1)?.value ?? '';
}

function offsetAt(time: number): number {
  if (Number.isNaN(new RealDate(time).getTime())) return NaN;
  const name = zoneName(time, 'longOffset');
  const [hours = 0, minutes = 0, seconds = 0] = name.match(/\d\d/g)?.map(Number) ?? [];
  return (name.includes('+') ? 1 : -1) * ((hours * 60 + minutes) * MINUTE + seconds * 1000);
}

/** A date whose UTC fields are what a clock on the wall shows. */
const onWall = (date: Date): Date => new RealDate(date.getTime() + offsetAt(date.getTime()));

/** A time that the wall shows twice, or skips, is read with the offset from before the change. */
function fromWall(wall: number): number {
  const offsets = [offsetAt(wall - DAY), offsetAt(wall + DAY)];
  return wall - (offsets.find((offset) => offsetAt(wall - offset) === offset) ?? offsets[0] ?? NaN);
}

function parseHere(text: string): number {
  const time = parse(text);
  if (!zone || HAS_ZONE.test(text)) return time;
  return fromWall(time - Number(call('getTimezoneOffset', new RealDate(time))) * MINUTE);
}

/** What to make a `Date` from, in place of these arguments. */
export function inTimeZone(args: unknown[]): unknown[] {
  if (!zone) return args;
  if (args.length > 1) return [fromWall(RealDate.UTC(...(args as [number])))];
  return typeof args[0] === 'string' ? [parseHere(args[0])] : args;
}

function describe(date: Date): { day: string; time: string } {
  const [weekday = '', day, month, year, time] = onWall(date).toUTCString().split(/,? /);
  const offset = zoneName(+date, 'longOffset').replace(':', '').slice(0, 8).replace(/^GMT$/, 'GMT+0000');
  return {
    day: `${weekday} ${month} ${day} ${year}`,
    time: `${time} ${offset} (${zoneName(+date, 'long')})`,
  };
}

const withZone = (options: object = {}): object =>
  'timeZone' in options && options.timeZone !== undefined ? options : { ...options, timeZone: zone };

function shiftBuiltIns(): void {
  function shift(name: string, method: (date: Date, ...args: never[]) => unknown): void {
    Object.assign(RealDate.prototype, {
      [name](this: Date, ...args: never[]): unknown {
        return zone && !Number.isNaN(this.getTime()) ? method(this, ...args) : call(name, this, ...args);
      },
    });
  }

  for (const field of FIELDS) {
    shift(`get${field}`, (date) => call(`getUTC${field}`, onWall(date)));
    if (field !== 'Day')
      shift(`set${field}`, (date, ...args) =>
        date.setTime(fromWall(Number(call(`setUTC${field}`, onWall(date), ...args)))),
      );
  }
  for (const name of ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString'])
    shift(name, (date, locales, options) => call(name, date, locales, withZone(options)));
  shift('getTimezoneOffset', (date) => 0 - offsetAt(+date) / MINUTE);
  shift('toString', (date) => Object.values(describe(date)).join(' '));
  shift('toDateString', (date) => describe(date).day);
  shift('toTimeString', (date) => describe(date).time);

  RealDate.parse = (text): number => parseHere(String(text));
  RealIntl.DateTimeFormat = new Proxy(DateTimeFormat, {
    construct: (Real, [locales, options]: [string, object], target) =>
      Reflect.construct(Real, [locales, withZone(options)], target) as object,
    apply: (Real, _, [locales, options]: [string, object]) => Real(locales, withZone(options)),
  });
}

/** Follows `TZ`. As on Node, a name that is not known means UTC. */
export function setTimeZone(name: string | undefined): void {
  if (name === undefined) return void (zone = undefined);
  if (RealDate.parse === parse) shiftBuiltIns();
  try {
    zone = new DateTimeFormat('en-US', { timeZone: name.replace(/^:/, '') }).resolvedOptions().timeZone;
  } catch {
    zone = 'UTC';
  }
}
