import type { NdArray } from '../array/ndarray.js';
import type { InputArray } from '../operations/define.js';
import { readNpy } from './npy/read.js';
import type { DecodeOptions } from './parameters.js';
import type { InputFormat } from './recognise.js';
import { readWithSharp } from './sharp/read.js';
import { readTable } from './table/read.js';

/** JSON stands apart, since it can wrap any of the others. */
type DataFormat = Exclude<InputFormat, 'json'>;
type Reader = (bytes: Uint8Array, options: DecodeOptions) => NdArray | Promise<NdArray>;

const READERS: Partial<Record<DataFormat, Reader>> = { npy: readNpy, csv: readTable };

export async function decodeData(format: DataFormat, bytes: Uint8Array, options: DecodeOptions): Promise<InputArray> {
  const array = await (READERS[format]?.(bytes, options) ?? readWithSharp(format, bytes, options));
  return { ...array, format };
}
