/** Below this length a loop beats the cost of a native call. */
const SHORT_COPY = 48;

/**
 * Copies bytes at the speed of memcpy. `TypedArray.set` on shared memory moves a word at a time, or a byte at a time
 * when the two sides are not aligned alike; filling a range with a pattern of its own length has no such rule.
 */
export function copyBytes(target: Buffer, to: number, source: Uint8Array, from: number, length: number): void {
  if (length < SHORT_COPY) for (let i = 0; i < length; i++) target[to + i] = source[from + i];
  else target.fill(new Uint8Array(source.buffer, source.byteOffset + from, length), to, to + length);
}

/** Copies `rows` rows of `length` bytes. A pitch is the distance from one row to the next. */
export function copyRows(
  target: Buffer,
  to: number,
  toPitch: number,
  source: Uint8Array,
  from: number,
  fromPitch: number,
  rows: number,
  length: number,
): void {
  if (toPitch === length && fromPitch === length) return copyBytes(target, to, source, from, rows * length);
  // Reading `buffer` leaves compiled code, which costs as much as copying a row.
  const { buffer, byteOffset } = source;
  for (let row = 0; row < rows; row++, to += toPitch, from += fromPitch) {
    if (length < SHORT_COPY) copyBytes(target, to, source, from, length);
    else target.fill(new Uint8Array(buffer, byteOffset + from, length), to, to + length);
  }
}
