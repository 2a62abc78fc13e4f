/** Plain PNG is inflated and unfiltered here, which is faster than sharp for grey. sharp gets the other kinds. */
import { copyBytes } from '../../array/copy.js';
import { sizeOf } from '../../array/dtype.js';
import { type Layout, type NdArray, byteLengthOf, bytesOf } from '../../array/ndarray.js';
import { inflateUpTo } from '../inflate.js';
import type { DecodeOptions } from '../parameters.js';
import { damaged, firstFrameOnly, orDamaged } from '../refusals.js';
import { pictureLayout, swapBytes } from '../samples.js';
import { readWithSharp } from '../sharp/read.js';
import { COLOUR_TYPES, chunksOf } from './chunks.js';
import { Row, unfilter } from './filters.js';

const PALETTE = 3;
/** Chunks that change the samples or their order. */
const NEEDS_SHARP = new Set(['tRNS', 'eXIf']);

function fillRows({ dtype, shape: [height, width], data }: NdArray, packed: Uint8Array): void {
  const target = bytesOf(data);
  const rowBytes = target.length / height;
  const filtered = inflateUpTo(packed, target.length + height);
  if (filtered.length < target.length + height) throw new Error('its samples end early');
  let [row, above] = [new Row(rowBytes), new Row(rowBytes)];
  for (let y = 0, at = 0; y < height; y++, at += rowBytes + 1) {
    copyBytes(row.bytes, 0, filtered, at + 1, rowBytes);
    unfilter(filtered[at], row, above, rowBytes / width);
    copyBytes(target, y * rowBytes, row.bytes, 0, rowBytes);
    [row, above] = [above, row];
  }
  swapBytes(target, sizeOf(dtype));
}

function headerOf(data: Buffer): { layout: Layout; isPlain: boolean } | undefined {
  if (data.length !== 13) return undefined;
  const [width, height] = [data.readUInt32BE(0), data.readUInt32BE(4)];
  const [bits, colourType, ...methods] = data.subarray(8);
  const channels = colourType === PALETTE ? 3 : COLOUR_TYPES.indexOf(colourType) + 1;
  if (!width || !height || !channels) return undefined;
  return {
    layout: pictureLayout(bits === 16 ? 'uint16' : 'uint8', height, width, channels),
    isPlain: (bits === 8 || bits === 16) && colourType !== PALETTE && methods.every((method) => method === 0),
  };
}

export async function readPng(bytes: Uint8Array, options: DecodeOptions): Promise<NdArray> {
  const { name, allocator } = options;
  const chunks = chunksOf(bytesOf(bytes), name);
  const first = chunks.next().value;
  const header = first?.type === 'IHDR' ? headerOf(first.data) : undefined;
  if (!header) throw damaged(name, 'PNG', 'its header is not valid');
  allocator.admit(header.layout, name);

  let { isPlain } = header;
  // Pages that are never written take no memory.
  const packed = Buffer.allocUnsafeSlow(bytes.length);
  let packedBytes = 0;
  for (const { type, data } of chunks) {
    if (type === 'IDAT') {
      copyBytes(packed, packedBytes, data, 0, data.length);
      packedBytes += data.length;
    } else if (type === 'acTL' && data.length === 8 && data.readUInt32BE(0) > 1) {
      options.warn(firstFrameOnly(name, data.readUInt32BE(0)));
    } else if (NEEDS_SHARP.has(type)) isPlain = false;
  }
  if (!isPlain) return readWithSharp('PNG', bytes, options);

  const array = allocator.allocate(header.layout, name, 'overwritten');
  const endReservation = allocator.reserve(packedBytes + byteLengthOf(array), name);
  try {
    orDamaged(name, 'PNG', () => fillRows(array, packed.subarray(0, packedBytes)));
  } finally {
    endReservation();
  }
  return array;
}
