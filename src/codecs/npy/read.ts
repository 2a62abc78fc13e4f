import { type Samples, sizeOf, viewOf } from '../../array/dtype.js';
import { type NdArray, bytesOf, product } from '../../array/ndarray.js';
import type { DecodeOptions } from '../parameters.js';
import { damaged } from '../refusals.js';
import { copyStrided } from '../reorder.js';
import { copyInto, halfToNumber, swapBytes } from '../samples.js';
import { type NpyHeader, npyLayout, readNpyHeader } from './header.js';

/** Fills `target`, of the header's `dtype`, from stored items. `stored` may be any run of whole items of the file. */
export function convertNpySamples({ kind, dtype, bigEndian }: NpyHeader, stored: Uint8Array, target: Samples): void {
  if (kind === 'bool') {
    for (let i = 0; i < target.length; i++) target[i] = stored[i] ? 1 : 0;
  } else if (kind === 'half') {
    const halves = new DataView(stored.buffer, stored.byteOffset, stored.length);
    for (let i = 0; i < target.length; i++) target[i] = halfToNumber(halves.getUint16(2 * i, !bigEndian));
  } else {
    copyInto(target, stored);
    if (bigEndian) swapBytes(bytesOf(target), sizeOf(dtype));
  }
}

export function readNpy(bytes: Uint8Array, options: DecodeOptions): NdArray {
  const { name, allocator } = options;
  const header = readNpyHeader(bytes, name);
  if (!header) throw damaged(name, 'npy', 'it ends inside its header');
  const layout = npyLayout(header, options);
  allocator.admit(layout, name);

  const stored = bytes.subarray(header.dataOffset);
  const surplus = stored.length - header.dataLength;
  if (surplus < 0) throw damaged(name, 'npy', `it has ${stored.length} of ${header.dataLength} bytes of samples`);
  if (surplus > 0) options.warn(`${name} has ${surplus} bytes after its array, which were not read.`);

  const storedAsRead = header.kind !== 'bool' && header.kind !== 'half' && !header.bigEndian && !header.fortranOrder;
  if (storedAsRead && stored.buffer instanceof SharedArrayBuffer && stored.byteOffset % sizeOf(layout.dtype) === 0) {
    return { ...layout, data: viewOf(layout.dtype, stored.buffer, stored.byteOffset, product(layout.shape)) };
  }
  const converted = allocator.allocate(layout, name, 'overwritten');
  convertNpySamples(header, stored, converted.data);
  if (!header.fortranOrder) return converted;

  const array = allocator.allocate(layout, name, 'overwritten');
  const strides = header.shape.map((_, axis) => product(header.shape.slice(0, axis)));
  copyStrided(array.data, converted.data, { shape: header.shape, strides, start: 0 });
  allocator.release(converted);
  return array;
}
