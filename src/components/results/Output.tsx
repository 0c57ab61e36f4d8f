import type { JSX } from 'preact';
import type { Chunk } from '../../grader/verdict.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { CUT_NOTICE } from './headline.ts';
import { LinkedText } from './links.tsx';

export function Output({ chunks }: { chunks: Chunk[] }): JSX.Element {
  return (
    <pre class="output" tabIndex={0} translate={AS_WRITTEN}>
      {chunks.map(({ stream, text }) => (
        <span class={stream}>
          <LinkedText text={text} />
        </span>
      ))}
    </pre>
  );
}

export function CutNotice(): JSX.Element {
  return <p class="aside">{CUT_NOTICE}</p>;
}
