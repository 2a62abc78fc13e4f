/** The chain of directories in a TIFF or BigTIFF file. Every offset is checked against the file's length. */
import { bytesOf } from '../../array/ndarray.js';
import { Problem } from '../../problem.js';
import { damaged } from '../refusals.js';
import { TAG } from './tags.js';

const MOST_PAGES = 100_000;
const KNOWN_TAGS = new Set<number>(Object.values(TAG));
/** The size of each field type that holds text or whole numbers. */
const TYPE_SIZES: Readonly<Record<number, number>> = { 1: 1, 2: 1, 3: 2, 4: 4, 6: 1, 7: 1, 8: 2, 9: 4, 16: 8, 17: 8 };

/** Where a tag's values lie. */
export interface Field {
  readonly at: number;
  readonly size: number;
  readonly count: number;
}

export interface Directory {
  readonly at: number;
  readonly fields: ReadonlyMap<number, Field>;
}

export class TiffFile {
  readonly bytes: Buffer;
  readonly bigEndian: boolean;

  constructor(
    bytes: Uint8Array,
    readonly name: string,
  ) {
    this.bytes = bytesOf(bytes);
    this.bigEndian = this.bytes.toString('latin1', 0, 2) === 'MM';
  }

  damaged(reason: string, cause?: unknown): Problem {
    return damaged(this.name, 'TIFF', reason, cause);
  }

  slice(at: number, length: number): Buffer {
    this.require(at + length);
    return this.bytes.subarray(at, at + length);
  }

  valueAt({ at, size }: Field, index: number): number {
    return this.integer(at + index * size, size);
  }

  directories(): Directory[] {
    const offsetSize = this.integer(2, 2) === 43 ? 8 : 4;
    const countSize = offsetSize === 8 ? 8 : 2;
    const entrySize = 4 + 2 * offsetSize;
    const found: Directory[] = [];
    let bytesRead = 0;
    for (let at = this.integer(offsetSize, offsetSize); at !== 0;) {
      const length = countSize + this.integer(at, countSize) * entrySize;
      const next = this.integer(at + length, offsetSize);
      // Directories that take more bytes than the file has must overlap, or form a loop.
      bytesRead += length;
      if (bytesRead > this.bytes.length) throw this.damaged('its directories overlap');
      if (found.length === MOST_PAGES) {
        throw new Problem('limit-exceeded', `${this.name} has more than ${MOST_PAGES} pages. Send npy.`, this.name);
      }
      const fields = new Map<number, Field>();
      for (let entry = at + countSize; entry < at + length; entry += entrySize) {
        const [tag, size] = [this.integer(entry, 2), TYPE_SIZES[this.integer(entry + 2, 2)]];
        const count = this.integer(entry + 4, offsetSize);
        if (!KNOWN_TAGS.has(tag) || !size || count === 0) continue;
        const slot = entry + 4 + offsetSize;
        const field = { at: size * count > offsetSize ? this.integer(slot, offsetSize) : slot, size, count };
        this.require(field.at + size * count);
        fields.set(tag, field);
      }
      found.push({ at, fields });
      at = next;
    }
    if (found.length === 0) throw this.damaged('it has no page');
    return found;
  }

  private require(end: number): void {
    if (end > this.bytes.length) throw this.damaged(`it refers to byte ${end}, but has only ${this.bytes.length}`);
  }

  private integer(at: number, size: number): number {
    const { bytes, bigEndian } = this;
    this.require(at + size);
    if (size === 8) return Number(bigEndian ? bytes.readBigUInt64BE(at) : bytes.readBigUInt64LE(at));
    return bigEndian ? bytes.readUIntBE(at, size) : bytes.readUIntLE(at, size);
  }
}
