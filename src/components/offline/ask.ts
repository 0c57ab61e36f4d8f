import { type Question, WORKER } from '../../offline/release.ts';

/** Service workers need HTTPS or localhost, and an author's server must never be cached. */
function canWorkOffline(): boolean {
  return import.meta.env.PROD && 'serviceWorker' in navigator;
}

let registering: Promise<ServiceWorkerRegistration | undefined> | undefined;

/** Undefined where the browser refuses. */
export function register(): Promise<ServiceWorkerRegistration | undefined> {
  return (registering ??= (async () => {
    if (!canWorkOffline()) return undefined;
    const base = import.meta.env.BASE_URL;
    const known = await navigator.serviceWorker.getRegistration(base);
    return known?.scope === location.origin + base ? known : navigator.serviceWorker.register(base + WORKER);
  })().catch(() => undefined));
}

export async function ask<T>(question: Question, worker?: ServiceWorker): Promise<T> {
  const { port1, port2 } = new MessageChannel();
  (worker ?? (await navigator.serviceWorker.ready).active)?.postMessage(question, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<T>): void => {
      port1.close();
      resolve(data);
    };
  });
}
