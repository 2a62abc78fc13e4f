/** Patches: planes of source samples, which know what they lack. */
import { type Dtype, sizeOf } from '../array/dtype.js';
import { kernels, scoped } from '../kernels/heap.js';
import {
  type OrderedDtype,
  type Plane,
  type Triple,
  addressIn,
  crop,
  holdsNaN,
  sampleOf,
  triple,
  wordOf,
} from '../kernels/plane.js';
import { insideOf } from './load.js';
import type { Box } from './sweep.js';

export type NanPolicy = 'propagate' | 'omit';

export interface Patch<D extends Dtype = OrderedDtype> extends Plane<D> {
  /** Where the samples are, if a shrinking border leaves some out. The rest is undefined: fill it before reading. */
  readonly inside?: Box;
  readonly hasNaN: boolean;
}

export function patchOf<D extends Dtype>(plane: Plane<D>, inside?: Box): Patch<D> {
  const { address, dtype, shape } = plane;
  return { address, dtype, shape, inside, hasNaN: holdsNaN(plane) };
}

export function cropPatch(patch: Patch, start: Triple, shape: Triple): Patch {
  const { inside, hasNaN } = patch;
  const rest = inside && insideOf({ start: triple((axis) => start[axis] - inside.start[axis]), shape }, inside.shape);
  return { ...crop(patch, start, shape), inside: rest, hasNaN };
}

/** Writes `value` around the box `inside`, in place. */
export function fillOutside<P extends Plane>(plane: P, inside: Box | undefined, value: number): P {
  if (!inside) return plane;
  const [depth, height, width] = plane.shape;
  const [front, top, left] = inside.start;
  const [back, bottom, right] = triple((axis) => inside.start[axis] + inside.shape[axis]);
  scoped(() => {
    const sample = sampleOf(plane.dtype, value);
    const fill = (z: number, y: number, x: number, rows: number, count: number): void =>
      kernels.fillRows[wordOf(plane.dtype)](
        addressIn(plane, z, y, x),
        rows,
        count,
        width * sizeOf(plane.dtype),
        sample,
      );
    fill(0, 0, 0, 1, front * height * width);
    fill(back, 0, 0, 1, (depth - back) * height * width);
    for (let z = front; z < back; z++) {
      fill(z, 0, 0, 1, top * width);
      fill(z, bottom, 0, 1, (height - bottom) * width);
      fill(z, top, 0, bottom - top, left);
      fill(z, top, right, bottom - top, width - right);
    }
  });
  return plane;
}
