/** Where the probes of src/coverage/ leave their marks, as `$trace.ran[id] = 1`. */
export const ran: Record<number, 1> = {};

/** The ids of those that have been reached, if any have. */
export function reached(): number[] | undefined {
  const ids = Object.keys(ran).map(Number);
  return ids.length > 0 ? ids : undefined;
}
