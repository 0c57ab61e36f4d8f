/** The command line is wrong. It ends there, with exit code 2. */
export class ShellError extends Error {}

/** A command asks for something that only the real one can do. It fails, and says so on the screen. */
export class NotOffered extends Error {
  readonly code: number;

  constructor(message: string, code = 1) {
    super(message);
    this.code = code;
  }
}

export const REASONS = {
  absent: 'No such file or directory',
  notFolder: 'Not a directory',
  folder: 'Is a directory',
  tooLong: 'File name too long',
};

/** A path cannot be used. The message is one of REASONS. */
export class FileError extends Error {}

/** What `work` returns, or the FileError that it throws. */
export function attempt<T>(work: () => T): T | FileError {
  try {
    return work();
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}
