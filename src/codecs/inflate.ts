import { constants, inflateSync } from 'node:zlib';

/** Inflates a zlib stream into one buffer, and throws as soon as it would pass `size` bytes. */
export function inflateUpTo(packed: Uint8Array, size: number): Buffer {
  try {
    return inflateSync(packed, { maxOutputLength: size, chunkSize: Math.max(size + 1, constants.Z_MIN_CHUNK) });
  } catch (error) {
    throw error instanceof RangeError ? new Error('it holds more data than its header says', { cause: error }) : error;
  }
}
