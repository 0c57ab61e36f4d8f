const BrowserUrl = URL;
/** Added as a last label, so that the browser does not read the domain as an IP address. */
const PADDING = '.a';

/**
 * A domain in ASCII, or null if it has no such form. It takes the place of the tr46 package under whatwg-url:
 * the browser has the same tables already, and they are over 200 KB.
 */
export function toASCII(domain: string): string | null {
  if (/^[\0-\x7f]*$/.test(domain)) return domain.toLowerCase();
  if (/[\0- #%/:?@\\]/.test(domain)) return null;
  // Chromium would escape a star, so a character that it leaves alone stands in for it.
  const standIn = [...'_~!$&'].find((character) => !domain.normalize('NFKC').includes(character)) ?? '*';
  try {
    const { hostname } = new BrowserUrl(`http://${domain.replaceAll('*', standIn)}${PADDING}`);
    return decodeURIComponent(hostname.slice(0, -PADDING.length)).replaceAll(standIn, '*');
  } catch {
    return null;
  }
}
