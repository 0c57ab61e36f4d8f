/** Types only, so that browser code can import them without the parser. */

/** A given file, with a probe in each part of it that may or may not run. */
export interface ProbedFile {
  code: string;
  probes: Probe[];
}

export interface Probe {
  /** What the sandbox reports if it is reached. Unique among an exercise's files. */
  id: number;
  /** The part of the original text that it stands for, as offsets. */
  from: number;
  to: number;
  /** The lines with code that is in this part and in no smaller one. */
  lines: number[];
}

/** The given files that are under test, by name. */
export type Probed = Record<string, ProbedFile>;
