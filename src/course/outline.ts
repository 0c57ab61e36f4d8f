/** The course as `/course.json` gives it. Types only, so that browser code can import them. */
import type { Probed } from '../coverage/probed.ts';
import type { Gradable } from './exercise.ts';

export interface LessonOutline {
  id: string;
  title: string;
  url: string;
  minutes: number;
  exercises: string[];
  questions: string[];
}

export interface Outline {
  modules: { id: string; title: string; lessons: LessonOutline[] }[];
}

export interface Option {
  id: string;
  /** The ids that it had before it was reworded. */
  formerly?: string[];
  correct: boolean;
  /** Both as HTML. */
  text: string;
  why: string;
}

/** `/quizzes/<module>.json` is a list of these. */
export interface ShownQuestion {
  id: string;
  /** The title of its lesson. */
  lesson: string;
  multiple: boolean;
  /** As HTML, with its code. */
  prompt: string;
  options: Option[];
  sectionUrl: string;
}

/** `/data/<exercise>/suite.json` */
export interface SuiteData {
  revision: string;
  suite: Gradable['suite'];
  requirements: ShownRequirement[];
  /** Only where the learner writes the tests. */
  probed?: Probed;
}

export interface ShownRequirement {
  number: number;
  /** These three as HTML. */
  part?: string;
  text: string;
  detail: string;
  checked: boolean;
  /** The names of its tests or, where the learner writes those, the places of its bugs in the suite. */
  tests: string[];
  bugs: number[];
}

/** `/data/<exercise>/earlier.json` */
export interface EarlierData {
  revision: string;
  files: Record<string, string>;
}

/** `/data/<exercise>/project.json` */
export interface ProjectData {
  revision: string;
  title: string;
  task: string;
  scripts: Record<string, string>;
  /** Of each package that a download might need. */
  versions: Record<string, string>;
  /** The test that stands in for the hidden suite, by file name. */
  standIn: Record<string, string>;
}

/** `/data/<exercise>/solution.json` */
export interface SolutionData {
  revision: string;
  solution: ShownFile[];
  alternative: ShownFile[];
}

export interface ShownFile {
  name: string;
  text: string;
  /** The text, highlighted. */
  html: string;
}
