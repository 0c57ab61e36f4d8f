import { type Slip, type Span, spanOf, type TextEdit } from './advice.ts';
import { codeOnly } from './code-only.ts';

/** `~~~x` is an expression, so tildes count only on a line of their own, or with the name of a language. */
const FENCE =
  /`{3,}[ \t]*(?<language>[\w-]+)?|(?=~)(?<=^[ \t>]*)~{3,}[ \t]*(?<named>(?:[cm]?[jt]sx?|(?:type|java)script|jsonc?|node|text|diff)\b|(?=\r?$))/gim;
const LOOKS_LIKE_CODE =
  /^\s*((import|export|const|let|var|function|class|type|interface|async|await)\b|\/[/*]|[\w.]+\()|[;{}]\s*$/m;

/** The Markdown fences that are outside the source's strings, templates and comments. */
function findFences(source: string): RegExpExecArray[] {
  return /```|~~~/.test(source) ? [...codeOnly(source).matchAll(FENCE)] : [];
}

/** One slip for all of a file's fences, at the first. */
export function fenceIn(source: string): Slip | undefined {
  const fences = findFences(source);
  const [first, second] = fences;
  if (!first) return undefined;

  const lines = fences.map(({ index }) => source.slice(0, index).split('\n').length);
  const what = second
    ? `Lines ${new Intl.ListFormat('en-GB').format(lines.slice(0, 8).map(String))} are Markdown code fences, which came along with pasted code. Delete them`
    : `${first[0].trim()} is a Markdown code fence, which came along with pasted code. Delete it`;
  const edits = unwrap(source, fences);
  return {
    ...spanOf(first),
    message: `${what}, and any text around the code.`,
    fix: edits && { title: 'Remove the Markdown fence', edits },
  };
}

/** Removes the fences and the prose outside them. Of several blocks, only the learner knows which is wanted. */
function unwrap(source: string, fences: RegExpExecArray[]): TextEdit[] | undefined {
  if (fences.length > 2) return undefined;
  return fences.map((fence, i) => {
    const { start, end } = withItsLine(source, spanOf(fence));
    const [before, after] = [source.slice(0, start), source.slice(end)];
    const hasLanguage = Boolean(fence.groups?.language ?? fence.groups?.named);
    const opens = fences.length === 2 ? i === 0 : hasLanguage || !LOOKS_LIKE_CODE.test(before);
    const [outside, inside] = opens ? [before, after] : [after, before];
    // What is outside may be the learner's own code, around a snippet.
    const isProse = !LOOKS_LIKE_CODE.test(outside) && LOOKS_LIKE_CODE.test(inside);
    if (!isProse) return { start, length: end - start, text: '' };
    return opens ? { start: 0, length: end, text: '' } : { start, length: source.length - start, text: '' };
  });
}

function withItsLine(source: string, { start, length }: Span): { start: number; end: number } {
  const indent = /(?<=^|\n)[ \t]*$/.exec(source.slice(0, start))?.[0];
  const rest = /^([ \t]+title=.*|[ \t]*)(\r?\n|$)/.exec(source.slice(start + length))?.[0] ?? '';
  return {
    start: start - (indent?.length ?? 0),
    end: start + length + (indent === undefined ? 0 : rest.length),
  };
}

/** The source with a character in place of each fence that is an error in code, and harmless anywhere else. */
export function withFencesIllegal(source: string): string {
  const marked = new Set(findFences(source).map(({ index }) => index));
  return source.replace(/`{3,}|~{3,}/g, (fence, index: number) => (marked.has(index) ? `¤${fence}` : fence));
}
