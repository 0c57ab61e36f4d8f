const PAGE = 65_536;
/** What the WebAssembly was built to expect: 8 MB to start with, and 2 GB at most. */
const PAGES = { initial: 128, maximum: 32_768 };
/** Up to this length, a loop over ASCII is quicker than a call to a decoder. */
const SHORT = 64;

/** SQLite's memory. Its views are made afresh whenever it grows, so they must not be kept. */
export class Heap {
  readonly memory = new WebAssembly.Memory(PAGES);
  readonly most = PAGES.maximum * PAGE;
  bytes = new Uint8Array(this.memory.buffer);
  view = new DataView(this.memory.buffer);

  growTo(size: number): boolean {
    if (size > this.most) return false;
    const roomy = Math.min(this.most, Math.max(size, this.bytes.length * 1.25));
    try {
      this.memory.grow(Math.ceil((roomy - this.bytes.length) / PAGE));
    } catch {
      return false;
    }
    this.bytes = new Uint8Array(this.memory.buffer);
    this.view = new DataView(this.memory.buffer);
    return true;
  }

  int(pointer: number): number {
    return this.view.getInt32(pointer, true);
  }

  setInt(pointer: number, value: number): void {
    this.view.setInt32(pointer, value, true);
  }

  setLong(pointer: number, value: number): void {
    this.view.setBigInt64(pointer, BigInt(value), true);
  }

  at(pointer: number, length = this.bytes.indexOf(0, pointer) - pointer): Uint8Array<ArrayBuffer> {
    return this.bytes.subarray(pointer, pointer + length);
  }

  text(pointer: number, length?: number): string {
    const bytes = this.at(pointer, length);
    if (bytes.length <= SHORT && bytes.every((byte) => byte < 0x80))
      return String.fromCharCode.apply(null, bytes as unknown as number[]);
    return Buffer.from(bytes.buffer, pointer, bytes.length).toString();
  }

  textOrNull(pointer: number): string | null {
    return pointer === 0 ? null : this.text(pointer);
  }
}
