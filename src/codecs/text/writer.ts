import { MINUS, ZERO } from './ascii.js';

const FIRST_BLOCK = 1 << 11;
const LARGEST_BLOCK = 1 << 20;
const LONGEST_NUMBER = 32;

/** Gathers text as blocks of bytes, so that its length is bound by no limit on strings. */
export class TextWriter {
  private readonly chunks: Uint8Array[] = [];
  private block = Buffer.alloc(0);
  private at = 0;

  /** `count` is told of each block before it is allocated, and may refuse it. */
  constructor(private readonly count: (bytes: number) => void = () => {}) {}

  byte(byte: number): void {
    this.makeRoom(1);
    this.block[this.at++] = byte;
  }

  text(text: string): void {
    this.makeRoom(Buffer.byteLength(text));
    this.at += this.block.write(text, this.at);
  }

  /** The shortest text that reads back as the same value. */
  number(value: number | bigint): void {
    this.makeRoom(LONGEST_NUMBER);
    const { block } = this;
    let { at } = this;
    if (typeof value === 'number' && Math.abs(value) < 1e9 && Object.is(value, value | 0)) {
      if (value < 0) block[at++] = MINUS;
      let rest = Math.abs(value) | 0;
      for (let bound = 10; bound <= rest; bound *= 10) at++;
      this.at = at + 1;
      do {
        const tens = (rest / 10) | 0;
        block[at--] = ZERO + rest - tens * 10;
        rest = tens;
      } while (rest);
    } else {
      const text = Object.is(value, -0) ? '-0.0' : String(value);
      for (let i = 0; i < text.length; i++) block[at++] = text.charCodeAt(i);
      this.at = at;
    }
  }

  finish(): Uint8Array[] {
    this.closeBlock();
    return this.chunks;
  }

  private makeRoom(bytes: number): void {
    if (this.at + bytes <= this.block.length) return;
    const size = Math.max(bytes, Math.min(FIRST_BLOCK * 4 ** this.chunks.length, LARGEST_BLOCK));
    this.count(size);
    this.closeBlock();
    this.block = Buffer.allocUnsafeSlow(size);
  }

  private closeBlock(): void {
    if (this.at > 0) this.chunks.push(this.block.subarray(0, this.at));
    this.at = 0;
  }
}
