/** The sandbox is Linux everywhere, so Node on Windows cannot vouch for everything that it does. */

const NEEDS: [what: string, inCode: RegExp][] = [
  ['signals', /process\.kill\(/],
  ['POSIX paths', /['"](node:)?path['"]|import\.meta|process\.cwd/],
  ['POSIX modes', /\.mode\b|chmod|umask/],
];
/** On Windows an error names a file by its whole path, and has another number. */
const SYSTEM_ERROR = /\bE[A-Z]+: .*'|\berrno:/;

/** What a program that prints `output` on Linux needs, and this system lacks. */
export function lackingFor(code: string, output: string, platform = process.platform): string | undefined {
  if (platform !== 'win32') return undefined;
  return (
    NEEDS.find(([, pattern]) => pattern.test(code))?.[0] ??
    (SYSTEM_ERROR.test(output) ? 'POSIX paths' : undefined)
  );
}
