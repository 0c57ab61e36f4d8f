/** Times count only what the machine really gives: see patience.ts. */
export const LIMITS = {
  testMs: 2_000,
  submissionMs: 20_000,
  /** A program in the terminal, which may be waiting for its user. */
  interactiveMs: 600_000,
  outputLines: 1_000,
  outputBytes: 256 * 1024,
  fileBytes: 256 * 1024,
};

export type Limits = Readonly<typeof LIMITS>;
