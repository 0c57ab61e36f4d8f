import * as whatwg from 'whatwg-url/lib/url-state-machine.js';

/** In the order of the numbers by which Node asks for them. */
export const PARTS = [
  'protocol',
  'host',
  'hostname',
  'port',
  'username',
  'password',
  'pathname',
  'search',
  'hash',
  'href',
] as const;
type Part = (typeof PARTS)[number];

/** The standard's setters. Gives the changed URL, or undefined if nothing may change. */
export function update(href: string, part: Part, value: string): string | undefined {
  const url = whatwg.basicURLParse(part === 'href' ? value : href);
  if (!url) return undefined;
  const parseFrom = (stateOverride: string, text = value): unknown =>
    whatwg.basicURLParse(text, { url, stateOverride });

  if (['host', 'hostname', 'pathname'].includes(part) && whatwg.hasAnOpaquePath(url)) return undefined;
  if (['port', 'username', 'password'].includes(part) && whatwg.cannotHaveAUsernamePasswordPort(url))
    return undefined;

  switch (part) {
    case 'protocol':
      parseFrom('scheme start', `${value}:`);
      break;
    case 'host':
    case 'hostname':
      parseFrom(part);
      break;
    case 'port':
      if (value === '') url.port = null;
      else parseFrom(part);
      break;
    case 'username':
      whatwg.setTheUsername(url, value);
      break;
    case 'password':
      whatwg.setThePassword(url, value);
      break;
    case 'pathname':
      url.path = [];
      parseFrom('path start');
      break;
    case 'search':
      url.query = value === '' ? null : '';
      if (value !== '') parseFrom('query', value.replace(/^\?/, ''));
      break;
    case 'hash':
      url.fragment = value === '' ? null : '';
      if (value !== '') parseFrom('fragment', value.replace(/^#/, ''));
      break;
    case 'href':
  }
  return whatwg.serializeURL(url);
}
