/** sharp reads a first frame and looks no further, so these check that the rest of the file is there. */
import { bytesOf } from '../../array/ndarray.js';
import type { Reader } from '../parameters.js';
import { damaged } from '../refusals.js';
import { readWithSharp } from './read.js';

/** An AVIF file is a row of boxes, each of which starts with its length: 0 for all the rest, 1 for one of 64 bits. */
function isWholeAvif(file: Buffer): boolean {
  let at = 0;
  while (at + 16 <= file.length) {
    const length = file.readUInt32BE(at) === 1 ? Number(file.readBigUInt64BE(at + 8)) : file.readUInt32BE(at);
    if (length === 0) return true;
    at += length;
  }
  return at <= file.length;
}

function readerOf(format: string, isWhole: (file: Buffer) => boolean = () => true): Reader {
  return (bytes, options) => {
    if (!isWhole(bytesOf(bytes))) throw damaged(options.name, format, 'its end is missing');
    return readWithSharp(format, bytes, options);
  };
}

export const readJpeg = readerOf('JPEG');
export const readAvif = readerOf('AVIF', isWholeAvif);
export const readWebp = readerOf('WebP', (file) => file.readUInt32LE(4) + 8 <= file.length);
