import type { InputArray } from '../operations/define.js';
import { readBmp } from './bmp.js';
import { readNpy } from './npy/read.js';
import type { DecodeOptions, Reader } from './parameters.js';
import { readPng } from './png/read.js';
import { readPnm } from './pnm.js';
import type { InputFormat } from './recognise.js';
import { readAvif, readJpeg, readWebp } from './sharp/containers.js';
import { readGif } from './sharp/gif.js';
import { readTable } from './table/read.js';
import { readTiff } from './tiff/read.js';

/** JSON stands apart, since it can wrap any of the others. */
type DataFormat = Exclude<InputFormat, 'json'>;

const READERS: Readonly<Record<DataFormat, Reader>> = {
  png: readPng,
  jpeg: readJpeg,
  tiff: readTiff,
  webp: readWebp,
  gif: readGif,
  avif: readAvif,
  bmp: readBmp,
  pnm: readPnm,
  npy: readNpy,
  csv: readTable,
};

export async function decodeData(format: DataFormat, bytes: Uint8Array, options: DecodeOptions): Promise<InputArray> {
  const { name, columns, warn } = options;
  if (columns && format !== 'csv' && name === 'image') warn(`columns applies to tables, and ${name} is ${format}.`);
  return { ...(await READERS[format](bytes, options)), format };
}
