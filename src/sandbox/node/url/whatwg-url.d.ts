/** The standard's parser, without the package's classes. */
declare module 'whatwg-url/lib/url-state-machine.js' {
  interface UrlRecord {
    host: unknown;
    port: number | null;
    path: string | string[];
    query: string | null;
    fragment: string | null;
  }
  export function basicURLParse(
    input: string,
    options?: { baseURL?: UrlRecord; url?: UrlRecord; stateOverride?: string },
  ): UrlRecord | null;
  export function serializeURL(url: UrlRecord): string;
  export function hasAnOpaquePath(url: UrlRecord): boolean;
  export function cannotHaveAUsernamePasswordPort(url: UrlRecord): boolean;
  export function setTheUsername(url: UrlRecord, value: string): void;
  export function setThePassword(url: UrlRecord, value: string): void;
}
