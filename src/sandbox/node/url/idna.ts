const BrowserUrl = URL;
/** Added as a last label, so that the browser does not read the domain as an IP address. */
const PADDING = '.a';
/** The browser would escape or refuse these. Only the legacy `url.parse` lets the control characters through. */
const AWKWARD = /(?=\p{ASCII})[\p{Cc}*]/gu;

/**
 * A domain in ASCII, or null if it has no such form. It takes the place of the tr46 package under whatwg-url:
 * the browser has the same tables already, and they are over 200 KB.
 */
export function toASCII(domain: string): string | null {
  if (/^[\0-\x7f]*$/.test(domain)) return domain.toLowerCase();
  if (/[ #%/:?@\\]/.test(domain)) return null;
  // Punycode copies ASCII as it is, so a character that the browser leaves alone can stand in for any.
  const awkward = [...(domain.match(AWKWARD) ?? [])];
  const standIn = [...'_~!$&'].find((character) => !domain.normalize('NFKC').includes(character)) ?? '*';
  try {
    const { hostname } = new BrowserUrl(`http://${domain.replace(AWKWARD, standIn)}${PADDING}`);
    return decodeURIComponent(hostname.slice(0, -PADDING.length)).replaceAll(
      standIn,
      () => awkward.shift() ?? standIn,
    );
  } catch {
    return null;
  }
}
