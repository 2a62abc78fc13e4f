/** sharp reads a first frame and looks no further, so these check that the rest of the file is there. */
import { bytesOf } from '../../array/ndarray.js';
import type { Reader } from '../parameters.js';
import { damaged } from '../refusals.js';
import { readWithSharp } from './read.js';

const GIF = { extension: 0x21, image: 0x2c, trailer: 0x3b };

function isWholeGif(file: Buffer): boolean {
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteBytes(file[10]);
  while (file[at] === GIF.extension || file[at] === GIF.image) {
    at += file[at] === GIF.image ? 11 + paletteBytes(file[at + 9]) : 2;
    while (file[at] > 0) at += file[at] + 1;
    at++;
  }
  return file[at] === GIF.trailer;
}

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
export const readGif = readerOf('GIF', isWholeGif);
export const readAvif = readerOf('AVIF', isWholeAvif);
export const readWebp = readerOf('WebP', (file) => file.readUInt32LE(4) + 8 <= file.length);
