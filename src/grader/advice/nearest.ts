const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The candidate that `wanted` could be but for case, punctuation or a slip of the finger. */
export function nearest(wanted: string, candidates: string[]): string | undefined {
  const target = plain(wanted);
  const allowed = Math.min(2, Math.floor(target.length / 4));
  return candidates
    .filter((name) => name !== wanted && Math.abs(plain(name).length - target.length) <= allowed)
    .map((name) => ({ name, apart: distance(target, plain(name), allowed) }))
    .filter(({ apart }) => apart <= allowed)
    .sort((a, b) => a.apart - b.apart)[0]?.name;
}

/** How many letters must be added, dropped, changed or swapped. It stops counting beyond `most`. */
function distance(a: string, b: string, most: number): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.abs(a.length - b.length);
  if (most === 0) return 1;
  const after = (i: number, j: number): number => distance(a.slice(same + i), b.slice(same + j), most - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return 1 + Math.min(after(1, 0), after(0, 1), after(1, 1), isSwap ? after(2, 2) : Infinity);
}
