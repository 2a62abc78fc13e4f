import { copyBytes } from '../array/copy.js';
import { lengthOfChunks } from '../call/exchange.js';

/** Just under 1 MiB: with Redis's own header a full one would fall in an allocation class that is a quarter larger. */
export const CHUNK_BYTES = 2 ** 20 - 64;

/** Copies the bytes into fresh chunks, one at a time. All but the last have `CHUNK_BYTES`. */
export function* evenChunks(pieces: readonly Uint8Array[]): Generator<Buffer> {
  let [piece, offset] = [0, 0];
  for (let left = lengthOfChunks(pieces); left > 0; left -= CHUNK_BYTES) {
    const chunk = Buffer.allocUnsafeSlow(Math.min(left, CHUNK_BYTES));
    for (let filled = 0; filled < chunk.length;) {
      const count = Math.min(chunk.length - filled, pieces[piece].length - offset);
      copyBytes(chunk, filled, pieces[piece], offset, count);
      filled += count;
      offset += count;
      if (offset === pieces[piece].length) [piece, offset] = [piece + 1, 0];
    }
    yield chunk;
  }
}
