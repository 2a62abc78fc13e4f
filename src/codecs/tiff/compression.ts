import { inflateUpTo } from '../inflate.js';
import { unpackLzw } from './lzw.js';
import { UNCOMPRESSED } from './tags.js';

/** Unpacks a strip or tile to at most `size` bytes, or throws. */
export type Decompressor = (packed: Uint8Array, size: number) => Uint8Array;

export const PACKBITS = 32773;

function unpackBits(source: Uint8Array, target: Uint8Array): number {
  let to = 0;
  for (let from = 0; from + 1 < source.length && to < target.length;) {
    const control = source[from++];
    if (control < 128) {
      const end = Math.min(from + control + 1, source.length);
      while (from < end) target[to++] = source[from++];
    } else if (control > 128) {
      target.fill(source[from++], to, to + 257 - control);
      to += 257 - control;
    }
  }
  return to;
}

function filling(unpack: (source: Uint8Array, target: Uint8Array) => number): Decompressor {
  return (packed, size) => {
    const target = new Uint8Array(size);
    return target.subarray(0, unpack(packed, target));
  };
}

async function loadZstd(): Promise<Decompressor> {
  const decoder = new (await import('zstddec')).ZSTDDecoder();
  await decoder.init();
  return (packed, size) => decoder.decode(packed, size);
}

const DECOMPRESSORS = new Map<number, () => Decompressor | Promise<Decompressor>>([
  [UNCOMPRESSED, () => (packed) => packed],
  [5, () => filling(unpackLzw)],
  [8, () => inflateUpTo],
  [32946, () => inflateUpTo],
  [PACKBITS, () => filling(unpackBits)],
  [50000, loadZstd],
]);

export const decompressorFor = async (compression: number): Promise<Decompressor | undefined> =>
  DECOMPRESSORS.get(compression)?.();
