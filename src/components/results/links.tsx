import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Location } from '../../grader/verdict.ts';
import type { Draft } from '../editor/draft.ts';
import { labelOf } from '../editor/tabs.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';

/** The editor that results point into. */
export const EditorLink = createContext<{
  tabs: string[];
  goTo: (location: Location) => void;
  draft?: Draft;
}>({
  tabs: [],
  goTo: () => undefined,
});

export function LineLink({ location, text }: { location: Location; text?: string }): JSX.Element {
  const { tabs, goTo } = useContext(EditorLink);
  const label = text ?? `${labelOf(location.file)}, line ${location.line}`;
  if (!tabs.includes(location.file)) return <>{text}</>;
  return (
    <a
      class="line-link"
      href={`#line-${location.line}`}
      translate={AS_WRITTEN}
      onClick={(event) => {
        event.preventDefault();
        goTo({ ...location });
      }}
    >
      {label}
    </a>
  );
}

const PLACE = /(?<=at |\()([\w./-]{1,100}\.ts:\d+:\d+)/;

/** Plain text, in which the `file.ts:3:9` of each stack frame is a link. */
export function LinkedText({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text.split(PLACE).map((part, i) => {
        if (i % 2 === 0) return part;
        const [file = '', line, column] = part.split(':');
        return <LineLink location={{ file, line: Number(line), column: Number(column) }} text={part} />;
      })}
    </>
  );
}
