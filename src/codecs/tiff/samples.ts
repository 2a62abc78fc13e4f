/** From the unpacked bytes of a strip or tile to samples of the page's type. */
import { type Samples, isFloat, isSigned, sizeOf, viewOf } from '../../array/dtype.js';
import { bytesOf } from '../../array/ndarray.js';
import { copyInto, halfToNumber, scaledTo8Bits, swapBytes, unpackSamples } from '../samples.js';
import { PACKBITS } from './compression.js';
import type { Page } from './page.js';
import { UNCOMPRESSED } from './tags.js';

const PREDICTOR = { none: 1, horizontal: 2, floatingPoint: 3 } as const;
const WORDS = { 1: 'uint8', 2: 'uint16', 4: 'uint32', 8: 'uint64' } as const;

const rowSamplesOf = ({ blockWidth, channels, planes }: Page): number => (blockWidth * channels) / planes;
export const rowBytesOf = (page: Page): number => Math.ceil((rowSamplesOf(page) * page.bits) / 8);

/** Each value was stored as its difference from the one `step` before it in the row. The sums wrap. */
function accumulate(values: Samples, rowLength: number, step: number): void {
  const sums = values as Uint32Array;
  for (let row = 0; row < sums.length; row += rowLength) {
    for (let i = row + step; i < row + rowLength; i++) sums[i] += sums[i - step];
  }
}

/** The floating-point predictor stores each row's highest bytes first, then the next highest, and so on. */
function gatherBytes(bytes: Buffer, rowSamples: number, size: number): void {
  const planes = new Uint8Array(rowSamples * size);
  for (let row = 0; row < bytes.length; row += planes.length) {
    bytes.copy(planes, 0, row);
    for (let byte = 0; byte < size; byte++) {
      const plane = (size - 1 - byte) * rowSamples;
      for (let i = 0; i < rowSamples; i++) bytes[row + i * size + byte] = planes[plane + i];
    }
  }
}

function fromWords(stored: Uint8Array, page: Page, predictor: number, bigEndian: boolean): Uint8Array {
  const size = (page.bits / 8) as keyof typeof WORDS;
  const isHalf = size !== sizeOf(page.dtype);
  if (predictor === PREDICTOR.none && !isHalf && (size === 1 || !bigEndian)) return stored;

  const [rowSamples, step] = [rowSamplesOf(page), page.channels / page.planes];
  const words = viewOf(WORDS[size], new ArrayBuffer(stored.length), 0, stored.length / size);
  const bytes = bytesOf(words);
  copyInto(bytes, stored);
  if (predictor === PREDICTOR.floatingPoint) {
    accumulate(bytes, rowSamples * size, step);
    gatherBytes(bytes, rowSamples, size);
  } else if (bigEndian) swapBytes(bytes, size);
  if (predictor === PREDICTOR.horizontal) accumulate(words, rowSamples, step);
  if (!isHalf) return bytes;
  const floats = new Float32Array(words.length);
  for (let i = 0; i < floats.length; i++) floats[i] = halfToNumber(words[i] as number);
  return bytesOf(floats);
}

function fromBits(stored: Uint8Array, page: Page, bigEndian: boolean): Uint8Array {
  const { bits, dtype, colorMap } = page;
  const [rowSamples, rowBytes] = [rowSamplesOf(page), rowBytesOf(page)];
  const count = (stored.length / rowBytes) * rowSamples;
  const samples = viewOf(dtype, new ArrayBuffer(count * sizeOf(dtype)), 0, count);
  const [signed, spare] = [isSigned(dtype), 32 - bits];
  const convert = (packed: number): number => {
    // Whole bytes follow the file's byte order; other depths are one stream of bits.
    const value = bits === 24 && !bigEndian ? ((packed & 0xff) << 16) | (packed & 0xff00) | (packed >> 16) : packed;
    return signed ? (value << spare) >> spare : bits < 8 && !colorMap ? scaledTo8Bits(value, bits) : value;
  };
  for (let from = 0, to = 0; to < count; from += rowBytes, to += rowSamples) {
    unpackSamples(stored, from, bits, rowSamples, (index, value) => void (samples[to + index] = convert(value)));
  }
  return bytesOf(samples);
}

/** The bytes of the samples in whole rows of a block. They may be `stored` itself. */
export function samplesOfBlock(stored: Uint8Array, page: Page, bigEndian: boolean): Uint8Array {
  // As in libtiff, these two schemes take no predictor, whatever the tag says.
  const predictor =
    page.compression === UNCOMPRESSED || page.compression === PACKBITS ? PREDICTOR.none : page.predictor;
  const isWord = page.bits / 8 in WORDS;
  const highest = !isWord ? PREDICTOR.none : isFloat(page.dtype) ? PREDICTOR.floatingPoint : PREDICTOR.horizontal;
  if (predictor < PREDICTOR.none || predictor > highest)
    throw new Error(`predictor ${predictor} does not suit its samples`);
  return isWord ? fromWords(stored, page, predictor, bigEndian) : fromBits(stored, page, bigEndian);
}
