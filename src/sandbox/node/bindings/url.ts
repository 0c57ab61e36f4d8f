import { nativeError } from '../internals.ts';
import type { NodeLoader } from '../loader.ts';
import { parse } from '../url/parse.ts';
import { PARTS, update } from '../url/update.ts';

const OMITTED = 2 ** 32 - 1;
/** In the order of Ada's enumeration. Any other scheme counts as the second. */
const SCHEMES = ['http:', '', 'https:', 'ws:', 'ftp:', 'wss:', 'file:'];
const SERIALISED =
  /^([^:]+:)(?:(\/\/)(?:([^:@/?#]*)([^@/?#]*@))?(\[.*?\]|[^:/?#]*)(:\d+)?|(\/\.)(?=\/\/))?([^?#]*)(\?[^#]*)?(#)?/;

/** Where each part of a serialised URL starts or ends, as Node's own parser, Ada, reports it. */
function componentsOf(href: string): number[] {
  const [
    ,
    scheme = '',
    slashes = '',
    user = '',
    password = '',
    host = '',
    port = '',
    dot = '',
    path = '',
    search,
    hash,
  ] = SERIALISED.exec(href) ?? [];
  const userEnd = scheme.length + slashes.length + user.length;
  const hostEnd = userEnd + password.length + host.length;
  const pathStart = hostEnd + port.length + dot.length;
  const pathEnd = pathStart + path.length;
  return [
    scheme.length,
    userEnd,
    // With credentials, the host starts at the @.
    userEnd + Math.max(0, password.length - 1),
    hostEnd,
    port ? Number(port.slice(1)) : OMITTED,
    pathStart,
    search ? pathEnd : OMITTED,
    hash ? pathEnd + (search?.length ?? 0) : OMITTED,
    SCHEMES.includes(scheme) ? SCHEMES.indexOf(scheme) : 1,
  ];
}

function invalidUrl(input: string, base: string | undefined): Error {
  const error = nativeError(TypeError, 'ERR_INVALID_URL', 'Invalid URL');
  return Object.assign(
    error,
    { input: input.toWellFormed() },
    base !== undefined && { base: base.toWellFormed() },
  );
}

const escape = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

/** The native half of URL, on the standard's reference parser. */
export function urlBinding(node: NodeLoader): object {
  const urlComponents = new Uint32Array(9);
  function report(href: string | undefined): string | undefined {
    if (href) urlComponents.set(componentsOf(href));
    return href;
  }

  function domainToASCII(domain: string): string {
    // No domain is parsed as this address is written, so to find it there means that the setter refused.
    const href = update('ws://[::]', 'hostname', domain.toWellFormed());
    return href === 'ws://[::]/' && !domain.startsWith('[') ? '' : (href?.slice('ws://'.length, -1) ?? '');
  }

  const toUnicode = (host: string): string =>
    node.require<{ toUnicode: (host: string) => string }>('punycode').toUnicode(host);

  return {
    urlComponents,
    canParse: (input: string, base?: string) => parse(input, base) !== undefined,
    parse(input: string, base: string | undefined, mustParse: boolean): string | undefined {
      const href = report(parse(input, base));
      if (!href && mustParse) throw invalidUrl(input, base);
      return href;
    },
    update: (href: string, part: number, value: string) =>
      report(update(href, PARTS[part] ?? 'href', value.toWellFormed())) ?? false,

    pathToFileURL(path: string, isWindows: boolean, host?: string): string | undefined {
      const escaped = path
        .replace(/[\0\t\n\r "#%?[\]^|~]/g, escape)
        .replaceAll('\\', isWindows ? '/' : '%5C');
      const href = update('file://', 'pathname', escaped.toWellFormed()) ?? '';
      if (host !== undefined && !domainToASCII(host)) throw invalidUrl(path, host);
      return report(host === undefined ? href : update(href, 'hostname', host));
    },

    domainToASCII,
    domainToUnicode: (domain: string) => toUnicode(domainToASCII(domain)),
    format(href: string, fragment: boolean, unicode: boolean, search: boolean, auth: boolean): string {
      const url = new URL(href);
      Object.assign(
        url,
        !fragment && { hash: '' },
        !search && { search: '' },
        !auth && { username: '', password: '' },
      );
      const { hostname } = url;
      const [, , , hostEnd = 0] = componentsOf(url.href);
      if (!unicode) return url.href;
      return url.href.slice(0, hostEnd - hostname.length) + toUnicode(hostname) + url.href.slice(hostEnd);
    },
  };
}
