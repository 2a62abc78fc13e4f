import { randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import { CHUNK_BYTES, evenChunks } from '../../src/jobs/chunks.js';

it.each([
  [[], []],
  [[0, 3, 0, 0, 4, 0], [7]],
  [[CHUNK_BYTES], [CHUNK_BYTES]],
  [
    [5, 2 * CHUNK_BYTES, 0, 1],
    [CHUNK_BYTES, CHUNK_BYTES, 6],
  ],
])('cuts pieces of %j bytes into chunks of %j', (pieceLengths, chunkLengths) => {
  const pieces = pieceLengths.map((length) => randomBytes(length));
  const chunks = [...evenChunks(pieces)];
  expect(chunks.map(({ length }) => length)).toEqual(chunkLengths);
  expect(Buffer.concat(chunks).equals(Buffer.concat(pieces))).toBe(true);
});
