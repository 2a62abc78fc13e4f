/** The shape of a window. */
import { sizeOf } from '../array/dtype.js';
import { type Plane, type Triple, indexIn, triple, volumeOf } from '../kernels/plane.js';

export interface Footprint {
  readonly shape: Triple;
  /** The number of cells. */
  readonly count: number;
  /** Non-zero for the cells, in reading order. Absent when the window fills its box. */
  readonly mask?: Uint8Array;
}

export const ROUND_FOOTPRINTS = ['disk', 'diamond', 'cross'] as const;

export const boxFootprint = (shape: Triple): Footprint => ({ shape, count: volumeOf(shape) });

export function maskFootprint(shape: Triple, mask: Uint8Array): Footprint {
  const count = mask.reduce((cells, cell) => (cell ? cells + 1 : cells), 0);
  return count === mask.length ? boxFootprint(shape) : { shape, count, mask };
}

/** `shape` has the side 2⌊radius⌋ + 1 on the axes that the footprint spans, and 1 on the others. */
export function roundFootprint(kind: (typeof ROUND_FOOTPRINTS)[number], radius: number, shape: Triple): Footprint {
  const [middleZ, middleY, middleX] = triple((axis) => shape[axis] >> 1);
  const covers = {
    disk: (z: number, y: number, x: number): boolean => z * z + y * y + x * x <= radius * radius,
    diamond: (z: number, y: number, x: number): boolean => z + y + x <= radius,
    cross: (z: number, y: number, x: number): boolean => z + y + x === Math.max(z, y, x),
  }[kind];
  const mask = new Uint8Array(volumeOf(shape));
  for (let z = 0; z < shape[0]; z++) {
    for (let y = 0; y < shape[1]; y++) {
      let cells = 0;
      while (cells <= middleX && covers(Math.abs(z - middleZ), Math.abs(y - middleY), cells)) cells++;
      const middle = indexIn(shape, z, y, middleX);
      if (cells > 0) mask.fill(1, middle - cells + 1, middle + cells);
    }
  }
  return maskFootprint(shape, mask);
}

export function mirrored(footprint: Footprint): Footprint {
  return footprint.mask ? { ...footprint, mask: footprint.mask.toReversed() } : footprint;
}

const knownRuns = new WeakMap<Footprint, Int32Array[]>();

function findRuns({ shape, mask }: Footprint, axis: number): Int32Array {
  const runs: number[] = [];
  const step = [shape[1] * shape[2], shape[2], 1][axis];
  const starts = triple((other) => (other === axis ? 1 : shape[other]));
  for (let z = 0; z < starts[0]; z++) {
    for (let y = 0; y < starts[1]; y++) {
      for (let x = 0; x < starts[2]; x++) {
        const line = indexIn(shape, z, y, x);
        for (let from = 0, to = mask ? 0 : shape[axis]; from < shape[axis]; from = ++to) {
          while (to < shape[axis] && mask?.[line + to * step]) to++;
          if (to > from) runs.push(axis === 0 ? from : z, axis === 1 ? from : y, axis === 2 ? from : x, to - from);
        }
      }
    }
  }
  return Int32Array.from(runs);
}

/** The unbroken runs of cells along an axis: z, y and x of the first cell, then the length, for each. */
export function runsAlong(footprint: Footprint, axis: number): Int32Array {
  const known = knownRuns.get(footprint) ?? [];
  knownRuns.set(footprint, known);
  return (known[axis] ??= findRuns(footprint, axis));
}

/** Calls `visit` with each row of cells: where it starts in a plane of `shape`, and its length. */
export function forEachRun(
  footprint: Footprint,
  shape: Triple,
  visit: (index: number, length: number) => void,
  axis = 2,
): void {
  const runs = runsAlong(footprint, axis);
  for (let i = 0; i < runs.length; i += 4) visit(indexIn(shape, runs[i], runs[i + 1], runs[i + 2]), runs[i + 3]);
}

/** How many bytes each cell lies from the window's corner in a plane, in reading order. */
export function cellOffsets(footprint: Footprint, { dtype, shape }: Plane): Int32Array {
  const [offsets, size] = [new Int32Array(footprint.count), sizeOf(dtype)];
  let cell = 0;
  forEachRun(footprint, shape, (start, length) => {
    for (let i = 0; i < length; i++) offsets[cell++] = size * (start + i);
  });
  return offsets;
}

/** The shape of the results whose windows lie wholly in a plane of `shape`. */
export const validShape = (shape: Triple, window: Triple): Triple => triple((axis) => shape[axis] - window[axis] + 1);

/** How many successive samples of a plane of `shape` reach from the first such window's corner to the last one's. */
export function validSpan(shape: Triple, window: Triple): number {
  const [z, y, x] = validShape(shape, window);
  return indexIn(shape, z - 1, y - 1, x);
}
