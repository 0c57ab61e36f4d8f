/** What every page does about working offline, and about a new release. */
import { WORKER } from '../../offline/release.ts';
import { createNotice } from '../site/floating-notice.ts';
import { ask, register } from './ask.ts';

const BASE = import.meta.env.BASE_URL;
const LONGEST_WAIT_MS = 5_000;

export function startOffline(): void {
  const start = (): void => void register().then((registration) => registration && watch(registration));
  if (document.readyState === 'complete') start();
  else addEventListener('load', start);
}

function watch(registration: ServiceWorkerRegistration): void {
  keepWhatThisPageUses();

  const offerIfWaiting = (): void => void (registration.waiting && registration.active && offerUpdate());
  const follow = (): void => registration.installing?.addEventListener('statechange', offerIfWaiting);
  registration.addEventListener('updatefound', follow);
  follow();
  offerIfWaiting();

  const look = (): void => void lookForUpdate(registration).catch(() => undefined);
  document.addEventListener('visibilitychange', () => document.hidden || look());
  if (registration.active) look();
}

/** Much was fetched before there was a worker to see it. The page's suites come too, so that all its exercises work. */
function keepWhatThisPageUses(): void {
  function keep(urls: string[]): void {
    const own = urls
      .map((url) => new URL(url, location.href))
      .filter(({ origin }) => origin === location.origin);
    void ask({ ask: 'keep', paths: own.map(({ pathname }) => pathname.slice(BASE.length)) });
  }
  const exercises = [...document.querySelectorAll<HTMLElement>('[data-exercise]')];
  keep([location.href, ...exercises.map(({ dataset }) => `${BASE}data/${dataset.exercise}/suite.json`)]);
  new PerformanceObserver((list) => {
    const unseen = (list.getEntries() as PerformanceResourceTiming[]).filter(
      ({ workerStart }) => workerStart === 0,
    );
    if (unseen.length > 0) keep(unseen.map(({ name }) => name));
  }).observe({ type: 'resource', buffered: true });
}

async function lookForUpdate(registration: ServiceWorkerRegistration): Promise<void> {
  try {
    await registration.update();
  } catch {
    // Something else now lives at this address, as often happens on localhost. Stop standing in its way.
    const { status } = await fetch(BASE + WORKER, { method: 'HEAD', cache: 'no-store' });
    if (status === 404 && (await registration.unregister())) offerUpdate();
  }
}

function offerUpdate(): void {
  if (document.querySelector('.update-notice')) return;
  const message = 'A new version of the course is ready. Updating keeps your drafts and progress.';
  const update = { label: 'Update', act: (): void => void reloadIntoLatest() };
  document.body.append(createNotice('update-notice', message, 'Later', update));
}

/** Reloads the page, having first let a newer release take over if there is one. */
export async function reloadIntoLatest(): Promise<void> {
  const giveUp = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS));
  await Promise.race([takeOver(), giveUp]).catch(() => undefined);
  location.reload();
}

async function takeOver(): Promise<void> {
  const registration = await register();
  if (!registration?.waiting) await registration?.update();
  const next = registration?.installing ?? registration?.waiting;
  if (!next) return;
  void ask({ ask: 'take-over' }, next);
  await new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
}
