import { parseCookieDate } from './cookie-date.ts';

/** A Set-Cookie header, read as RFC 6265bis says. */
export interface SetCookie {
  name: string;
  value: string;
  /** The last usable value of each, by its name in lower case. */
  attributes: Map<string, string>;
  /** Why any attribute was passed over. */
  ignored: string[];
}

/** A header off the wire has one character for each byte. */
const MOST_BYTES = { cookie: 4096, attribute: 1024 };

function splitPair(text: string): [string] | [string, string] {
  const trim = (part: string): string => part.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
  const at = text.indexOf('=');
  return at < 0 ? [trim(text)] : [trim(text.slice(0, at)), trim(text.slice(at + 1))];
}

export function parseSetCookie(header: string): SetCookie {
  const [pair = '', ...rest] = header.split(';');
  const [first, second] = splitPair(pair);
  const cookie: SetCookie = {
    ...(second === undefined ? { name: '', value: first } : { name: first, value: second }),
    attributes: new Map(),
    ignored: [],
  };
  for (const [name, value = ''] of rest.map(splitPair)) {
    const flaw = flawIn(name.toLowerCase(), value);
    if (flaw) cookie.ignored.push(`${name} is ignored: ${flaw}`);
    else cookie.attributes.set(name.toLowerCase(), value);
  }
  return cookie;
}

function flawIn(attribute: string, value: string): string | undefined {
  if (value.length > MOST_BYTES.attribute) return `it is over ${MOST_BYTES.attribute} bytes long.`;
  if (attribute === 'max-age' && !/^-?\d+$/.test(value)) return 'it is not a whole number of seconds.';
  if (attribute === 'expires' && parseCookieDate(value) === undefined)
    return 'it is not a date such as toUTCString() writes.';
  return undefined;
}

/** Why a browser would not take this cookie from localhost, if it would not. */
export function refusalOf({ name, value, attributes }: SetCookie, header: string): string | undefined {
  const size = name.length + value.length;
  const domain = attributes.get('domain') ?? '';
  const prefix = /^__(Host-Http|Host|Http|Secure)-/i.exec(name || value)?.[0];

  // eslint-disable-next-line no-control-regex -- They are what is looked for.
  if (/[\0-\x08\n-\x1f\x7f]/.test(header) || `${name}${value}`.includes('\t'))
    return 'it has a control character.';
  if (size === 0) return 'it has no name and no value.';
  if (size > MOST_BYTES.cookie)
    return `its name and value have ${size} bytes, and the limit is ${MOST_BYTES.cookie}.`;
  if (name === '' && (prefix || value.includes('='))) return 'its value would be taken for a name.';
  if (!/^(\.?localhost)?$/i.test(domain)) return `localhost cannot set a cookie for Domain=${domain}.`;

  if (!attributes.has('secure')) {
    if (prefix) return `a name that starts with ${prefix} needs Secure.`;
    if (attributes.get('samesite')?.toLowerCase() === 'none') return 'SameSite=None needs Secure.';
    if (attributes.has('partitioned')) return 'Partitioned needs Secure.';
  }
  if (prefix && /host/i.test(prefix) && (domain !== '' || attributes.get('path') !== '/'))
    return `a name that starts with ${prefix} needs Path=/, and no Domain.`;
  if (prefix && /http/i.test(prefix) && !attributes.has('httponly'))
    return `a name that starts with ${prefix} needs HttpOnly.`;
  return undefined;
}
