import type { Job, Send, Stream } from './messages.ts';

export interface Output {
  /** Nothing is forwarded until the job has said how much may be. */
  allow: (limits: Job['limits']) => void;
  write: (stream: Stream, text: string) => void;
  writeBytes: (stream: Stream, bytes: Uint8Array) => void;
  /** Writes text as a stream does: as UTF-8, which may follow the first bytes of a character. */
  writeAsBytes: (stream: Stream, text: string) => void;
  /** True once the limit is reached, so that callers can skip formatting what nobody will see. */
  isFull: () => boolean;
}

const LONGEST_CHARACTER = 4;

/** Forwards output to the page at once, so that it survives a hang, and stops at the limits. */
export function createOutput(send: Send): Output {
  const encoder = new TextEncoder();
  const newDecoder = (): TextDecoder => new TextDecoder('utf-8', { ignoreBOM: true });
  const decoders = { stdout: newDecoder(), stderr: newDecoder() };
  const hasHadBytes = { stdout: false, stderr: false };
  let room = new Uint8Array();
  let linesLeft = 0;
  let full = false;

  function write(stream: Stream, text: string): void {
    if (full || text === '') return;

    const { read, written } = encoder.encodeInto(text, room);
    room = room.subarray(written);
    let end = 0;
    while (end < read && linesLeft > 0) {
      if (text[end++] === '\n') linesLeft--;
    }

    if (end > 0) send({ type: 'output', stream, text: text.slice(0, end) });
    if (end < text.length) {
      full = true;
      send({ type: 'output-cut' });
    }
  }

  /** Enough to overflow the room by a whole character, so that the cut is noticed. The rest is never converted. */
  const mostWanted = (): number => room.length + 2 * LONGEST_CHARACTER;

  function writeBytes(stream: Stream, bytes: Uint8Array): void {
    hasHadBytes[stream] = true;
    if (!full) write(stream, decoders[stream].decode(bytes.subarray(0, mostWanted()), { stream: true }));
  }

  return {
    allow({ outputLines, outputBytes }): void {
      linesLeft = outputLines;
      room = new Uint8Array(outputBytes);
    },
    write,
    writeBytes,
    writeAsBytes(stream, text): void {
      if (full) return;
      const wanted = text.slice(0, mostWanted());
      if (hasHadBytes[stream]) writeBytes(stream, encoder.encode(wanted));
      else write(stream, wanted.toWellFormed());
    },
    isFull: () => full,
  };
}
