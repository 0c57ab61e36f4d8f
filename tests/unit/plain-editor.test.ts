import { describe, expect, test } from 'vitest';
import { EditHistory } from '../../src/components/editor/edit-history.ts';
import { findInvisible, withoutInvisible } from '../../src/components/editor/sightings.ts';
import { shortcutFor, undoKeyFor } from '../../src/components/editor/shortcuts.ts';

describe('a file’s history', () => {
  function type(history: EditHistory, before: string, typed: string, after = '') {
    for (let i = 1; i <= typed.length; i++)
      history.record(before + typed.slice(0, i) + after, { type: 'insertText', caret: before.length + i });
  }
  const unwind = (history: EditHistory): string[] => {
    const text = history.move('undo');
    return text === undefined ? [] : [text, ...unwind(history)];
  };

  test('undoes typing a word at a time, and puts the caret where the change was', () => {
    const history = new EditHistory('()');
    type(history, '(', 'one two', ')');
    expect([history.move('undo'), history.caret]).toEqual(['(one)', 4]);
    expect([history.move('undo'), history.caret]).toEqual(['()', 1]);
    expect([history.move('redo'), history.caret]).toEqual(['(one)', 4]);
  });

  test('starts a step where the caret has moved, a selection is replaced, or the change was not typed', () => {
    const history = new EditHistory('');
    type(history, '', 'ab');
    type(history, '', 'c');
    type(history, '', 'd', 'c');
    history.record('formatted');
    history.record('formatte', { type: 'deleteContentBackward', caret: 8 });
    history.record('formatt', { type: 'deleteContentBackward', caret: 7 });
    expect(unwind(history)).toEqual(['formatted', 'dc', 'c', 'ab', '']);
  });

  test('has nothing to redo after a new change, and does not grow for ever', () => {
    const history = new EditHistory('');
    for (let i = 0; i < 600; i++) history.record(`${i}`);
    history.move('undo');
    history.record('other');
    expect(history.can('redo')).toBe(false);
    expect(unwind(history)).toHaveLength(500);
  });
});

test.each([
  [{ key: 's', code: 'KeyS', ctrlKey: true }, 'save'],
  [{ key: 'S', code: 'KeyS', metaKey: true }, 'save'],
  [{ key: 'ы', code: 'KeyS', ctrlKey: true }, 'save'],
  [{ key: 's', code: 'Semicolon', ctrlKey: true }, 'save'],
  [{ key: 'o', code: 'KeyS', ctrlKey: true }, undefined],
  [{ key: 'ś', code: 'KeyS', ctrlKey: true, altKey: true }, undefined],
  [{ key: 'я', code: 'KeyZ', ctrlKey: true }, 'undo'],
  [{ key: 'Z', code: 'KeyZ', metaKey: true, shiftKey: true }, 'redo'],
  [{ key: 'y', code: 'KeyZ', ctrlKey: true }, 'redo'],
])('%j is %s', (event, meaning) =>
  expect(shortcutFor(event as KeyboardEvent) ?? undoKeyFor(event as KeyboardEvent)).toBe(meaning),
);

describe('invisible characters', () => {
  const text = '\ufeffa\r\nb\u00a0c\u200b\u00a0d\n';

  test('are found by line and kind, and a line’s end is not one', () =>
    expect(findInvisible(text)).toEqual([
      { character: '\ufeff', line: 1, column: 1, count: 1 },
      { character: '\u00a0', line: 2, column: 2, count: 2 },
      { character: '\u200b', line: 2, column: 4, count: 1 },
    ]));

  test('are removed by the sighting or all at once, and a space stays a space', () => {
    expect(withoutInvisible(text, findInvisible(text)[1])).toBe('\ufeffa\r\nb c\u200b d\n');
    expect(withoutInvisible(text)).toBe('a\r\nb c d\n');
  });
});
