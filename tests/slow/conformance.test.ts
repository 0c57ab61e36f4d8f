import { compareSuites } from '../grader/conformance.ts';
import { useGrader } from '../grader/headless.ts';

compareSuites(useGrader(), 'warm');
