import type { JSX, RefObject } from 'preact';
import { useCallback, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Location } from '../../grader/verdict.ts';
import type { Draft } from './draft.ts';
import { historiesOf } from './histories.ts';
import { placeAt, replaceText, saveView, select } from './text-area.ts';
import { undoInputFor, useUndo } from './use-undo.ts';

interface Props {
  area: RefObject<HTMLTextAreaElement>;
  draft: Draft;
  /** The file that is open, and its text. */
  name: string;
  text: string;
  label: string;
  readOnly?: boolean;
  target?: Location;
  onLeave?: () => void;
}

/** For files on the disk, touch screens, anyone who chooses it, and when Monaco cannot be downloaded. */
export function PlainEditor({
  area,
  draft,
  name,
  text,
  label,
  readOnly,
  target,
  onLeave,
}: Props): JSX.Element {
  const [firstText] = useState(text);
  const shown = useRef<string>();
  const views = useRef(new Map<string, () => void>());

  // One text area serves every file, since a browser's Undo menu is off until there has been typing in it.
  useLayoutEffect(() => {
    const element = area.current;
    if (!element) return;
    const caret = historiesOf(draft).of(name)?.caret;
    if (shown.current !== name) {
      if (shown.current !== undefined) views.current.set(shown.current, saveView(element));
      shown.current = name;
      element.value = text;
      (views.current.get(name) ?? ((): void => select(element, { line: 1, column: 1 })))();
    } else if (element.value !== text.replace(/\r\n?/g, '\n')) {
      replaceText(element, text);
      if (caret !== undefined) select(element, placeAt(element.value, caret));
    }
  });

  useLayoutEffect(() => {
    if (!area.current || target?.file !== name) return;
    select(area.current, target);
    area.current.focus();
  }, [target]);

  useUndo(
    area,
    useCallback((move) => historiesOf(draft).move(name, move), [draft, name]),
  );

  return (
    <textarea
      ref={area}
      class="plain-editor"
      aria-label={label}
      readOnly={readOnly}
      wrap="off"
      spellcheck={false}
      autocapitalize="off"
      autocomplete="off"
      autocorrect="off"
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || event.isComposing || !onLeave) return;
        event.preventDefault();
        onLeave();
      }}
      onInput={(event) => {
        const { value, selectionEnd: caret } = event.currentTarget;
        // What the browser's own history put here may be another file's text.
        if (undoInputFor(event)) replaceText(event.currentTarget, text);
        else historiesOf(draft).type(name, value, { type: event.inputType, caret });
      }}
    >
      {firstText}
    </textarea>
  );
}
