import { useGrader } from '../grader/headless.ts';
import { differential, onBoth } from './compare.ts';
import { buffers, programFor, urls, values } from './text-cases.ts';

const grader = useGrader();
const subject = {
  runs: { quick: 500, long: 10_000 },
  batch: 500,
  observe: (cases: string[]) => onBoth(grader, programFor(cases)),
};

differential('URLs', { ...subject, cases: urls });
differential('bytes and text', { ...subject, cases: buffers });
differential('printing and copying values', { ...subject, cases: values });
