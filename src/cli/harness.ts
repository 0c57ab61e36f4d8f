/** The script of the blank page in which commands drive the grader. */
import { Engine, type Manifest } from '../grader/engine.ts';
import { Grader } from '../grader/grader.ts';
import type { Limits } from '../grader/limits.ts';

declare const MANIFEST: Manifest;
declare const CHOSEN_LIMITS: Limits;

Object.assign(window, { grader: new Grader(new Engine(MANIFEST, '/'), CHOSEN_LIMITS) });
