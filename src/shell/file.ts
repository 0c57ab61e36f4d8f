/** A file's contents. They outlive its name for as long as a command has it open. */
export class File {
  #buffer = new Uint8Array();
  #size = 0;

  get size(): number {
    return this.#size;
  }

  read(): Uint8Array {
    return this.#buffer.slice(0, this.#size);
  }

  /** The bytes are copied, since the caller's disk must not change. */
  replace(bytes: Uint8Array): void {
    this.#buffer = new Uint8Array(bytes);
    this.#size = bytes.length;
  }

  write(bytes: Uint8Array, at: number): void {
    if (bytes.length === 0) return;
    this.#size = Math.max(this.#size, at + bytes.length);
    if (this.#size > this.#buffer.length) {
      const larger = new Uint8Array(2 * this.#size);
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    this.#buffer.set(bytes, at);
  }
}
