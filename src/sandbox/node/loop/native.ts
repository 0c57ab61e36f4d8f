const { setTimeout, clearTimeout, setInterval, queueMicrotask } = globalThis;

/** The browser's own scheduling and clock, kept from before the globals are replaced. Code never sees them. */
export const native = {
  setTimeout: (callback: () => void, ms: number): number => Number(setTimeout(callback, ms)),
  clearTimeout: (id: number | undefined): void => clearTimeout(id),
  setInterval: (callback: () => void, ms: number): number => Number(setInterval(callback, ms)),
  queueMicrotask: (callback: () => void): void => queueMicrotask(callback),
  now: performance.now.bind(performance),
  date: Date.now,
  sleep: (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms)),
};
