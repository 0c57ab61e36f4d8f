import { download, Fault, shared } from '../grader/fault.ts';

/** How the build writes an import of one of its own files. */
const DYNAMIC_IMPORT = /import\(["'`](.+?)["'`]\)/;
const STATIC_IMPORT = /(?<=\b(?:from|import)")\.\/[\w.-]+\.js(?=")/g;

/** Loads a part of the site's own code on demand, by `() => import(…)`. `what` completes "Could not download …". */
export async function loadCode<T>(what: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    const [, path] = DYNAMIC_IMPORT.exec(String(load)) ?? [];
    try {
      if (path === undefined) throw cause;
      return (await import(/* @vite-ignore */ await copyOf(new URL(path, import.meta.url).href))) as T;
    } catch {
      const message = `Could not download ${what}. You may be offline, or the course may have been updated.`;
      throw new Fault(message, { cause });
    }
  }
}

/**
 * The URL of a copy of a module. Firefox remembers that an import failed until the page is reloaded, so it is
 * given a copy, which in turn imports copies of whatever else failed.
 */
const copyOf: (url: string) => Promise<string> = shared(async (url) => {
  const code = await download(url, url, (response) => response.text());
  const usable = new Map<string, string>();
  for (const [path] of code.matchAll(STATIC_IMPORT)) {
    const { href } = new URL(path, url);
    usable.set(
      path,
      await import(/* @vite-ignore */ href).then(
        () => href,
        () => copyOf(href),
      ),
    );
  }
  const copy = code.replace(STATIC_IMPORT, (path) => usable.get(path) ?? path);
  return URL.createObjectURL(new Blob([copy], { type: 'text/javascript' }));
});
