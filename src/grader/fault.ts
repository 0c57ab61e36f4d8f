/** Something went wrong on our side, such as a failed download. It is no verdict and costs no attempt. */
export class Fault extends Error {
  override name = 'Fault';
}

/** The site has been updated since this page was loaded, and no longer has what the page needs. */
export class StalePage extends Fault {
  override name = 'StalePage';

  constructor() {
    super('The course has been updated since you opened this page.');
  }
}

/** A download may take as long as it likes, provided that it is never silent for longer than this. */
const SILENCE_MS = 120_000;

/** Fetches one of the site's own files. `what` completes "Could not download …". */
export async function download<T>(
  url: string,
  what: string,
  read: (response: Response) => Promise<T>,
  cache: RequestCache = 'default',
): Promise<T> {
  const stopper = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function expectMore(): void {
    clearTimeout(timer);
    timer = setTimeout(() => stopper.abort(), SILENCE_MS);
  }
  const watched = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      expectMore();
      controller.enqueue(chunk);
    },
  });

  try {
    expectMore();
    const response = await fetch(url, { cache, signal: stopper.signal });
    if (response.status === 404) throw new StalePage();
    if (!response.ok) throw new Error(`status ${response.status}`);
    return await read(new Response(response.body?.pipeThrough(watched), { headers: response.headers }));
  } catch (error) {
    if (error instanceof Fault) throw error;
    throw new Fault(`Could not download ${what}. Check your connection.`, { cause: error });
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Shares one load between all callers, but forgets a failure so that a retry starts afresh. With `most`, it
 * remembers only so many of the keys that were asked for last.
 */
export function shared<T>(load: (key: string) => Promise<T>, most = Infinity): (key?: string) => Promise<T> {
  const loads = new Map<string, Promise<T>>();
  return (key = '') => {
    const loading = loads.get(key) ?? load(key);
    loads.delete(key);
    loads.set(key, loading);
    for (const oldest of loads.keys()) if (loads.size > most) loads.delete(oldest);
    loading.catch(() => loads.get(key) === loading && loads.delete(key));
    return loading;
  };
}
