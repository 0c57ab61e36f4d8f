const STATUS = { end: 0, more: 1 };

function join(parts: Uint8Array[]): ArrayBuffer {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole.buffer;
}

/** A Blob's bytes. It keeps them in the parts that it was given, since a stream of it has a chunk for each. */
class Contents {
  readonly #parts: Uint8Array[];

  constructor(sources: (Uint8Array | Contents)[]) {
    this.#parts = sources.flatMap((source) => (source instanceof Contents ? source.#parts : [source]));
  }

  slice(start: number, end: number): Contents {
    let at = 0;
    const parts = this.#parts.map((part) => {
      const kept = part.subarray(Math.max(0, start - at), Math.max(0, end - at));
      at += part.length;
      return kept;
    });
    return new Contents(parts.filter((part) => part.length > 0));
  }

  getReader(): object {
    const parts = this.#parts.values();
    return {
      pull(deliver: (status: number, bytes?: ArrayBuffer) => void): void {
        const { value } = parts.next();
        if (value) deliver(STATUS.more, join([value]));
        else deliver(STATUS.end);
      },
      // The bytes are all in memory, so a reader never has to wait.
      setWakeup: () => undefined,
    };
  }
}

/** The native half of Blob and File. */
export function blobBinding(): object {
  const byId = new Map<string, unknown[]>();
  return {
    createBlob: (sources: (Uint8Array | Contents)[]) => new Contents(sources),
    concat: (buffers: ArrayBuffer[]) => join(buffers.map((buffer) => new Uint8Array(buffer))),
    storeDataObject: (id: string, ...blob: unknown[]) => void byId.set(id, blob),
    getDataObject: (id: string) => byId.get(id),
    revokeObjectURL: (url: string) => void byId.delete(url.replace('blob:nodedata:', '')),
  };
}
