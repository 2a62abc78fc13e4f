import { crc32 } from 'node:zlib';
import { damaged } from '../refusals.js';

export const PNG_SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
/** The colour type for 1, 2, 3 and 4 channels. */
export const COLOUR_TYPES = [0, 4, 2, 6];

export interface Chunk {
  readonly type: string;
  readonly data: Buffer;
}

/** Every chunk before IEND. Throws where the file ends early, or a chunk that the picture needs is spoilt. */
export function* chunksOf(file: Buffer, name: string): Generator<Chunk, undefined> {
  if (!file.subarray(0, 8).equals(PNG_SIGNATURE))
    throw damaged(name, 'PNG', 'its signature was altered as if it were text');
  for (let at = PNG_SIGNATURE.length; ;) {
    const end = at + 8 + (at + 4 <= file.length ? file.readUInt32BE(at) : 0);
    if (end + 4 > file.length) throw damaged(name, 'PNG', 'its end is missing');
    const type = file.toString('latin1', at + 4, at + 8);
    if (type === 'IEND') return;
    if (/^([A-Z]|tRNS)/.test(type) && crc32(file.subarray(at + 4, end)) !== file.readUInt32BE(end)) {
      throw damaged(name, 'PNG', `the chunk at byte ${at} fails its checksum`);
    }
    yield { type, data: file.subarray(at + 8, end) };
    at = end + 4;
  }
}

/** A chunk in three pieces, so that its data is not copied. */
export function chunk(type: string, data: Uint8Array): Uint8Array[] {
  const [head, tail] = [Buffer.alloc(8), Buffer.alloc(4)];
  head.writeUInt32BE(data.length);
  head.write(type, 4, 'latin1');
  const typeSum = crc32(type);
  tail.writeUInt32BE(data.length > 0 ? crc32(data, typeSum) : typeSum);
  return [head, data, tail];
}
