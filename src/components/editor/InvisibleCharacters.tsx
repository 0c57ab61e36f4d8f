import type { JSX, RefObject } from 'preact';
import { useMemo } from 'preact/hooks';
import { codePointOf, nameOf } from '../../grader/invisible.ts';
import { plural } from '../plural.ts';
import { findInvisible, isSpace, type Sighting, withoutInvisible } from './sightings.ts';
import './invisibles.late.css';
import { select } from './text-area.ts';

interface Props {
  area: RefObject<HTMLTextAreaElement>;
  text: string;
  /** Absent for a file that is read-only. */
  onEdit: ((text: string) => void) | undefined;
}

const MOST_LISTED = 5;

/** A text area cannot draw these characters, so they are listed under it. */
export function InvisibleCharacters({ area, text, onEdit }: Props): JSX.Element {
  const sightings = useMemo(() => findInvisible(text), [text]);
  const total = sightings.reduce((sum, { count }) => sum + count, 0);
  const unlisted = sightings.slice(MOST_LISTED).reduce((sum, { count }) => sum + count, 0);
  const summary = total > 0 ? `This file has ${plural(total, 'invisible character')}.` : '';

  function goTo(sighting: Sighting): void {
    if (!area.current) return;
    select(area.current, sighting, sighting.character.length);
    area.current.focus();
  }
  function remove(only?: Sighting): void {
    // The button is about to go, and would take the focus with it.
    if (only) goTo(only);
    else area.current?.focus();
    onEdit?.(withoutInvisible(text, only));
  }

  return (
    <div class="invisibles needs-script" data-empty={total === 0}>
      <div class="invisibles-head">
        <p aria-live="polite">{summary}</p>
        {onEdit && sightings.length > 1 && (
          <button type="button" class="link" onClick={() => remove()}>
            Remove all
          </button>
        )}
      </div>
      {total > 0 && (
        <ul aria-label="Invisible characters">
          {sightings.slice(0, MOST_LISTED).map((sighting) => {
            const { character, line, count } = sighting;
            const verb = isSpace(character) ? 'Replace with a space' : 'Remove';
            return (
              <li>
                <button type="button" class="link" onClick={() => goTo(sighting)}>
                  Line {line}
                </button>
                <span>
                  {nameOf(character)} ({codePointOf(character)}){count > 1 && `, ${count} times`}
                </span>
                {onEdit && (
                  <button
                    type="button"
                    class="link"
                    aria-label={`${verb}: ${nameOf(character)} on line ${line}`}
                    onClick={() => remove(sighting)}
                  >
                    {verb}
                  </button>
                )}
              </li>
            );
          })}
          {unlisted > 0 && <li>and {unlisted} more</li>}
        </ul>
      )}
    </div>
  );
}
