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
  try {
    // Chromium escapes a few characters that the standard leaves.
    return decodeURIComponent(new BrowserUrl(`http://${domain}${PADDING}`).hostname).slice(
      0,
      -PADDING.length,
    );
  } catch {
    return null;
  }
}
