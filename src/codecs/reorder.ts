import { type Samples, viewOf } from '../array/dtype.js';
import { product } from '../array/ndarray.js';

/** A walk over items, each of which may be several samples. `start` and `strides` count items. */
export interface Walk {
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly start: number;
}

/** Fills `target` with the items of `source`, which is as long, in the order of the walk. */
export function copyStrided(target: Samples, source: Samples, { shape, strides, start }: Walk): void {
  // Moving words keeps every bit, and needs no bigints.
  const size = Math.min(source.BYTES_PER_ELEMENT, 4);
  const word = size === 4 ? 'int32' : size === 2 ? 'uint16' : 'uint8';
  const [to, from] = [target, source].map((all) => viewOf(word, all.buffer, all.byteOffset, all.byteLength / size));
  const words = to.length / product(shape);
  let written = 0;

  const copyAxis = (axis: number, first: number): void => {
    const [length, step] = [shape[axis], strides[axis] * words];
    if (axis < shape.length - 1) {
      for (let i = 0; i < length; i++) copyAxis(axis + 1, first + i * step);
      return;
    }
    for (let part = 0; part < words; part++) {
      for (let i = 0, at = written + part; i < length; i++, at += words) to[at] = from[first + part + i * step];
    }
    written += length * words;
  };
  copyAxis(0, start * words);
}
