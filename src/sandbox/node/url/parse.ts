import { basicURLParse, serializeURL } from 'whatwg-url/lib/url-state-machine.js';

const ORIGIN =
  /^https?:\/\/(?:127\.0\.0\.1|(?:[a-z\d-]+\.)*[a-z][a-z\d-]*)(?::(?!80\b|443\b)([1-9]\d{0,4}))?(?=\/|$)/;
/** No dot segments, and nothing to escape. */
const PATH_AND_QUERY = /^\/(?!\/)(?!.*(?:\/\.|%2e))(?!\.)[\w!$%&()*+,./:;=?@~-]*$/i;
const LAST_PORT = 65535;

function plainOrigin(url: string): string | undefined {
  const [origin, port = 0] = ORIGIN.exec(url) ?? [];
  return Number(port) <= LAST_PORT ? origin : undefined;
}

/** Nearly every URL of a request is written as it would be serialised, and need not be taken apart. */
function parsePlain(input: string, base: string | undefined): string | undefined {
  const own = plainOrigin(input);
  const inherited = base === undefined ? undefined : plainOrigin(base);
  if (base !== undefined && !inherited) return undefined;
  const rest = own ? input.slice(own.length) || '/' : input;
  const origin = own ?? inherited;
  return origin && PATH_AND_QUERY.test(rest) ? origin + rest : undefined;
}

/** A URL as it is serialised, or undefined if the input is none. */
export function parse(input: string, base?: string): string | undefined {
  const plain = parsePlain(input, base);
  if (plain) return plain;
  const baseURL = base === undefined ? undefined : basicURLParse(base.toWellFormed());
  const url = baseURL === null ? null : basicURLParse(input.toWellFormed(), { baseURL });
  return url ? serializeURL(url) : undefined;
}
