const CLEAR = 256;
const END = 257;
const FIRST_FREE = 258;
const TABLE_SIZE = 4096;

/** Where each code's string was last written. It is the string before it and one byte more, so the output is the table. */
const starts = new Float64Array(TABLE_SIZE);
const lengths = new Uint16Array(TABLE_SIZE);

/** Fills `target` from TIFF's variant of LZW, and returns how many bytes there were. */
export function unpackLzw(source: Uint8Array, target: Uint8Array): number {
  let free = FIRST_FREE;
  let codeBits = 9;
  let pending = 0;
  let pendingBits = 0;
  let from = 0;
  let to = 0;
  let previousLength = 0;
  while (to < target.length) {
    for (; pendingBits < codeBits; pendingBits += 8) {
      if (from === source.length) return to;
      pending = (pending << 8) | source[from++];
    }
    pendingBits -= codeBits;
    const code = (pending >> pendingBits) & ((1 << codeBits) - 1);
    if (code === END) return to;
    if (code === CLEAR) {
      [free, codeBits, previousLength] = [FIRST_FREE, 9, 0];
      continue;
    }
    if (previousLength > 0 && free < TABLE_SIZE) {
      starts[free] = to - previousLength;
      lengths[free++] = previousLength + 1;
      // TIFF widens its codes one entry early.
      if (free === (1 << codeBits) - 1 && codeBits < 12) codeBits++;
    }
    if (code >= free) throw new Error('it has an unknown LZW code');
    if (code < CLEAR) {
      target[to++] = code;
      previousLength = 1;
    } else {
      previousLength = lengths[code];
      const end = Math.min(to + previousLength, target.length);
      for (let at = starts[code]; to < end;) target[to++] = target[at++];
    }
  }
  return to;
}
