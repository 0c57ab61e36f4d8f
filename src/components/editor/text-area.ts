/** Moving about in a text area by line and column, both counted from 1. */

export interface Place {
  line: number;
  column: number;
}

/** The width of a character of the code font, in ems. */
const CHARACTER_WIDTH = 0.6;

export function placeAt(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** The nearest offset that the text has. */
export function offsetAt(text: string, { line, column }: Place): number {
  const lines = text.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, before) => sum + before.length + 1, 0);
  return Math.min(start + Math.min(column - 1, lines[line - 1]?.length ?? 0), text.length);
}

/** Selects `length` characters and scrolls to them, which a browser does not do of its own accord. */
export function select(area: HTMLTextAreaElement, place: Place, length = 0): void {
  const offset = offsetAt(area.value, place);
  area.setSelectionRange(offset, offset + length);

  const style = getComputedStyle(area);
  const height = parseFloat(style.lineHeight);
  const top = parseFloat(style.paddingTop) + (place.line - 1) * height;
  const left =
    parseFloat(style.paddingLeft) + (place.column - 1) * CHARACTER_WIDTH * parseFloat(style.fontSize);
  if (top < area.scrollTop || top + height > area.scrollTop + area.clientHeight)
    area.scrollTop = top - area.clientHeight / 2;
  if (left < area.scrollLeft || left > area.scrollLeft + area.clientWidth)
    area.scrollLeft = left - area.clientWidth / 2;
}

/** Puts other text in, and leaves the view and the caret's line where they were. */
export function replaceText(area: HTMLTextAreaElement, text: string): void {
  const { scrollTop, scrollLeft } = area;
  const place = placeAt(area.value, area.selectionEnd);
  area.value = text;
  const offset = offsetAt(area.value, place);
  area.setSelectionRange(offset, offset);
  area.scrollTo(scrollLeft, scrollTop);
}

/** Returns a way to bring back the selection and the scroll position as they are at this moment. */
export function saveView(area: HTMLTextAreaElement): () => void {
  const { selectionStart, selectionEnd, scrollTop, scrollLeft } = area;
  return () => {
    area.setSelectionRange(selectionStart, selectionEnd);
    area.scrollTo(scrollLeft, scrollTop);
  };
}
