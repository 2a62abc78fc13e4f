/** Conversions between stored samples and ours. Node runs on little-endian machines, and so do typed arrays. */
import { copyBytes } from '../array/copy.js';
import type { Dtype } from '../array/dtype.js';
import { type Layout, bytesOf, withChannels } from '../array/ndarray.js';

export function pictureLayout(dtype: Dtype, height: number, width: number, channels: number, pages = 1): Layout {
  const plane: Layout =
    pages === 1 ? { dtype, axes: 'yx', shape: [height, width] } : { dtype, axes: 'zyx', shape: [pages, height, width] };
  return withChannels(plane, channels);
}

/** Fills all of `target` from the start of `source`. */
export function copyInto(target: ArrayBufferView, source: Uint8Array): void {
  copyBytes(bytesOf(target), 0, source, 0, target.byteLength);
}

/** Reverses the bytes of each sample, in place. */
export function swapBytes(bytes: Buffer, sampleSize: number): void {
  if (sampleSize === 2) bytes.swap16();
  else if (sampleSize === 4) bytes.swap32();
  else if (sampleSize === 8) bytes.swap64();
}

const HALF_UNITS = Float64Array.from({ length: 31 }, (_, exponent) => 2 ** (Math.max(exponent, 1) - 25));

/** The value of an IEEE 754 half-precision number. */
export function halfToNumber(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const sign = bits & 0x8000 ? -1 : 1;
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? fraction + 1024 : fraction) * HALF_UNITS[exponent];
}

/** Reads `count` samples of `bits` bits each, packed from the high end of each byte. */
export function unpackSamples(
  packed: Uint8Array,
  from: number,
  bits: number,
  count: number,
  store: (index: number, value: number) => void,
): void {
  for (let index = 0, bit = 0, at = from; index < count; index++) {
    let value = 0;
    for (let needed = bits; needed > 0;) {
      const taken = Math.min(needed, 8 - bit);
      value = (value << taken) | ((packed[at] >> (8 - bit - taken)) & ((1 << taken) - 1));
      needed -= taken;
      bit = (bit + taken) & 7;
      if (bit === 0) at++;
    }
    store(index, value >>> 0);
  }
}

/** A sample of fewer than 8 bits, on the scale 0..255. */
export const scaledTo8Bits = (value: number, bits: number): number => Math.round((value * 255) / ((1 << bits) - 1));
