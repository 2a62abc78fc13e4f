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
