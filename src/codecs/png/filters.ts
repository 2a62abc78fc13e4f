/** PNG's row filters. Each stores a byte as its difference from a prediction made of its neighbours. */

export const FILTER = { none: 0, sub: 1, up: 2, average: 3, paeth: 4 } as const;

const HIGH_BITS = 0x80808080 | 0;
const LOW_BITS = 0x7f7f7f7f;

/** Four bytes at once, each wrapping on its own. */
const addBytes = (a: number, b: number): number => ((a & LOW_BITS) + (b & LOW_BITS)) ^ ((a ^ b) & HIGH_BITS);
const subtractBytes = (a: number, b: number): number => ((a | HIGH_BITS) - (b & LOW_BITS)) ^ ((a ^ ~b) & HIGH_BITS);

/** A row with room to be worked on in whole words. */
export class Row {
  readonly words: Int32Array;
  readonly bytes: Buffer;

  constructor(length: number) {
    this.words = new Int32Array(Math.ceil(length / 4));
    this.bytes = Buffer.from(this.words.buffer, 0, length);
  }
}

function undoSubOfBytes(words: Int32Array): void {
  for (let i = 0, carried = 0; i < words.length; i++) {
    const pairs = addBytes(words[i], words[i] << 8);
    const sums = addBytes(addBytes(pairs, pairs << 16), carried);
    words[i] = sums;
    carried = Math.imul(sums >>> 24, 0x01010101);
  }
}

function undoSub(row: Uint8Array, step: number): void {
  for (let first = 0; first < step; first++) {
    for (let i = first, left = 0; i < row.length; i += step) row[i] = left = (row[i] + left) & 0xff;
  }
}

function undoAverage(row: Uint8Array, above: Uint8Array, step: number): void {
  for (let first = 0; first < step; first++) {
    for (let i = first, left = 0; i < row.length; i += step) row[i] = left = (row[i] + ((left + above[i]) >> 1)) & 0xff;
  }
}

/** Without branches, since on a photograph the choice of neighbour cannot be foreseen. */
function undoPaeth(row: Uint8Array, above: Uint8Array, step: number): void {
  for (let first = 0; first < step; first++) {
    for (let i = first, left = 0, corner = 0; i < row.length; i += step) {
      const up = above[i];
      const excess = (left - up) & ((left - up) >> 31);
      const low = up + excess;
      const high = left - excess;
      const threshold = 3 * corner - left - up;
      const nearer = low + ((corner - low) & ((threshold - high) >> 31));
      row[i] = left = (row[i] + high + ((nearer - high) & ((low - threshold) >> 31))) & 0xff;
      corner = up;
    }
  }
}

/** Undoes a filter in place. `step` is the bytes of a pixel. */
export function unfilter(filter: number, row: Row, above: Row, step: number): void {
  if (filter === FILTER.sub) return step === 1 ? undoSubOfBytes(row.words) : undoSub(row.bytes, step);
  if (filter === FILTER.average) return undoAverage(row.bytes, above.bytes, step);
  if (filter === FILTER.paeth) return undoPaeth(row.bytes, above.bytes, step);
  if (filter > FILTER.paeth) throw new Error(`a row has the unknown filter ${filter}`);
  if (filter === FILTER.none) return;
  const [words, wordsAbove] = [row.words, above.words];
  for (let i = 0; i < words.length; i++) words[i] = addBytes(words[i], wordsAbove[i]);
}

/** Replaces `above` by the row's differences from it, and returns how many whole words of them are 0. */
export function filterUp({ words }: Row, { words: above }: Row): number {
  let unchanged = 0;
  for (let i = 0; i < words.length; i++) {
    unchanged += Number(words[i] === above[i]);
    above[i] = subtractBytes(words[i], above[i]);
  }
  return unchanged;
}
