const COMMENT = /^#!.*|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const STRING = /"(?:[^"\\\n]|\\\r?[^])*"|'(?:[^'\\\n]|\\\r?[^])*'/y;
const PATTERN = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//y;
/** From the start of a template, or the end of a `${…}` in it, to its end or its next `${`. */
const TEMPLATE_PART = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)?/y;
/** A Markdown fence opens no template, and the apostrophe in a word of prose opens no string. */
const OTHER = /`{3,}|[\w$]+(?:'(?:[stdm]|re|ve|ll)(?= ))?|\s+|[^]/y;
/** After one of these a slash starts a regular expression, and after anything else it divides. */
const BEFORE_A_VALUE = /^([-+*%&|^~!?:;,=<>([{]?|return|typeof|case|in|of|else|await|yield|throw|void)$/;

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/**
 * The source with its comments blanked out, and each string, template and regular expression turned into quotes
 * around spaces. Every offset stays as it was. A parser would not do, since this text is often not a program.
 */
export function codeOnly(source: string): string {
  let code = '';
  let previous = '';
  const open: ('block' | 'placeholder')[] = [];

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = code.length;
    return pattern.exec(source)?.[0];
  }

  function takeLiteral(): string | undefined {
    const next = source[code.length];
    const resumes = next === '}' && open.at(-1) === 'placeholder';
    if (resumes || (next === '`' && !source.startsWith('```', code.length))) {
      const part = take(TEMPLATE_PART);
      if (resumes) open.pop();
      if (part?.endsWith('${')) open.push('placeholder');
      return part;
    }
    return next === '/' && BEFORE_A_VALUE.test(previous) ? take(PATTERN) : take(STRING);
  }

  while (code.length < source.length) {
    const comment = take(COMMENT);
    if (comment) {
      code += blank(comment);
      continue;
    }
    const literal = takeLiteral();
    if (literal) {
      code += `"${blank(literal.slice(1, -1))}"`.slice(0, literal.length);
      previous = literal.endsWith('${') ? '{' : '"';
      continue;
    }
    const token = take(OTHER) ?? ' ';
    if (token === '{') open.push('block');
    if (token === '}') open.pop();
    previous = token.trim() || previous;
    code += token;
  }
  return code;
}

/** Whether `offset` in the result of `codeOnly` is outside every function, class and block. */
export function isTopLevel(code: string, offset: number): boolean {
  const before = code.slice(0, offset);
  return before.split(/[{(]/).length <= before.split(/[})]/).length;
}
