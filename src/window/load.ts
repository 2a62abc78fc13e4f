/** Brings a box of an array into the heap, continued past the array's edges by a border. */
import { copyBytes, copyRows } from '../array/copy.js';
import { type Dtype, sizeOf } from '../array/dtype.js';
import { type NdArray, bytesOf, channelsOf } from '../array/ndarray.js';
import { channelReader, newPixels } from '../kernels/channels.js';
import { alloc, heapBytes, heapView, kernels, upload } from '../kernels/heap.js';
import {
  type Plane,
  type Triple,
  indexIn,
  newPlane,
  sampleOf,
  toDoubles,
  triple,
  volumeOf,
  wordOf,
} from '../kernels/plane.js';
import { type Border, borderIndex, modulo } from './border.js';
import { type Box, gridOf } from './sweep.js';

type Run = readonly [start: number, length: number];

/** What one axis of a box needs from the array, and where that lies once staged. */
interface AxisNeeds {
  /** At most two runs of the array's indexes: a circular border may need both ends. */
  readonly runs: readonly Run[];
  readonly staged: number;
  /** How many of the box's indexes lie before, in and after the array. */
  readonly before: number;
  readonly inner: number;
  readonly after: number;
  /** The staged index of the first inner one, and of each outer one; −1 where there is no sample. */
  readonly innerFrom: number;
  readonly margins: Int32Array;
}

function needsOf(start: number, length: number, size: number, border: Exclude<Border, 'pseudo-cyclic'>): AxisNeeds {
  const before = Math.min(length, Math.max(0, -start));
  const after = Math.min(length - before, Math.max(0, start + length - size));
  const inner = length - before - after;
  const margins = new Int32Array(before + after);
  let [low, high] = inner > 0 ? [start + before, start + before + inner - 1] : [size, -1];
  for (let i = 0; i < margins.length; i++) {
    const index = (margins[i] = borderIndex(start + (i < before ? i : i + inner), size, border));
    if (index >= 0) [low, high] = [Math.min(low, index), Math.max(high, index)];
  }
  let runs: Run[] = high < low ? [] : [[low, high - low + 1]];
  if (high - low >= length) {
    const tail = modulo(start, size);
    runs = [
      [0, length - (size - tail)],
      [tail, size - tail],
    ];
  }
  const stagedAt = (index: number): number =>
    runs.length > 1 && index >= runs[1][0] ? runs[0][1] + index - runs[1][0] : index - low;
  for (let i = 0; i < margins.length; i++) if (margins[i] >= 0) margins[i] = stagedAt(margins[i]);
  const staged = runs.reduce((total, run) => total + run[1], 0);
  return { runs, staged, before, inner, after, margins, innerFrom: inner > 0 ? stagedAt(start + before) : 0 };
}

function stagedIndex({ before, inner, innerFrom, margins }: AxisNeeds, i: number): number {
  return i < before ? margins[i] : i < before + inner ? innerFrom + i - before : margins[i - inner];
}

/** Copies the needed pixels, in as few pieces as their layout allows. */
function stage(array: NdArray, [pages, rows, columns]: readonly AxisNeeds[]): Plane {
  const grid = gridOf(array);
  const bytes = bytesOf(array.data);
  const pixelBytes = channelsOf(array) * sizeOf(array.dtype);
  const pixels = newPixels(array.dtype, [pages.staged, rows.staged, columns.staged], channelsOf(array));
  const [toPitch, fromPitch] = [columns.staged * pixelBytes, grid[2] * pixelBytes];
  let rowsAt = pixels.address;
  for (const [firstPage, pageCount] of pages.runs) {
    for (let z = firstPage; z < firstPage + pageCount; z++) {
      for (const [firstRow, rowCount] of rows.runs) {
        let to = rowsAt;
        for (const [x, count] of columns.runs) {
          const from = indexIn(grid, z, firstRow, x) * pixelBytes;
          copyRows(heapBytes, to, toPitch, bytes, from, fromPitch, rowCount, count * pixelBytes);
          to += count * pixelBytes;
        }
        rowsAt += rowCount * toPitch;
      }
    }
  }
  return pixels;
}

/** Under a pseudo-cyclic border each row of the box is a stretch of the flat array, so it is staged complete. */
function stageFlat(array: NdArray, { start, shape }: Box): Plane {
  const grid = gridOf(array);
  const total = volumeOf(grid);
  const bytes = bytesOf(array.data);
  const pixelBytes = channelsOf(array) * sizeOf(array.dtype);
  const pixels = newPixels(array.dtype, shape, channelsOf(array));
  for (let row = 0; row < shape[0] * shape[1]; row++) {
    const from = indexIn(grid, start[0] + Math.floor(row / shape[1]), start[1] + (row % shape[1]), start[2]);
    const to = pixels.address + row * shape[2] * pixelBytes;
    const period = Math.min(total, shape[2]);
    for (let x = 0; x < period;) {
      const at = modulo(from + x, total);
      const count = Math.min(period - x, total - at);
      copyBytes(heapBytes, to + x * pixelBytes, bytes, at * pixelBytes, count * pixelBytes);
      x += count;
    }
    for (let x = period; x < shape[2]; x *= 2)
      heapBytes.copyWithin(to + x * pixelBytes, to, to + Math.min(x, shape[2] - x) * pixelBytes);
  }
  return pixels;
}

function rowStartsOf([pages, rows, columns]: readonly AxisNeeds[], shape: Triple): number {
  const address = alloc(4 * shape[0] * shape[1]);
  const starts = heapView('int32', address, shape[0] * shape[1]);
  for (let z = 0; z < shape[0]; z++) {
    const page = stagedIndex(pages, z);
    for (let y = 0; y < shape[1]; y++) {
      const row = stagedIndex(rows, y);
      starts[z * shape[1] + y] = page < 0 || row < 0 ? -1 : (page * rows.staged + row) * columns.staged;
    }
  }
  return address;
}

/** Makes the plane of a channel, in the array's own type or as doubles. An array's only channel serves for any. */
export type PlaneSource = <D extends Dtype>(channel: number, dtype: D) => Plane<D>;

function sourceOf(pixels: Plane, channels: number): PlaneSource {
  const read = channelReader(pixels, channels);
  return <D extends Dtype>(channel: number, dtype: D) =>
    (dtype === pixels.dtype ? read(channel) : toDoubles(read(channel))) as Plane<D>;
}

/** Where the border has no samples, the planes hold `fill`. */
export function loadBox(array: NdArray, box: Box, border: Border, fill: number): PlaneSource {
  const { start, shape } = box;
  if (border === 'pseudo-cyclic') return sourceOf(stageFlat(array, box), channelsOf(array));
  const grid = gridOf(array);
  const needs = [0, 1, 2].map((axis) => needsOf(start[axis], shape[axis], grid[axis], border));
  const staged = sourceOf(stage(array, needs), channelsOf(array));
  if (needs.every(({ margins }) => margins.length === 0)) return staged;

  const { before, inner, after, innerFrom, margins } = needs[2];
  const uniform = border === 'replicate' || border === 'constant' || border === 'shrink';
  const [rowStarts, columns] = [rowStartsOf(needs, shape), upload('int32', margins)];
  return (channel, dtype) => {
    const source = staged(channel, dtype);
    const value = sampleOf(dtype, fill);
    const plane = newPlane(dtype, shape);
    kernels.padRows[wordOf(dtype)](
      plane.address,
      source.address,
      rowStarts,
      shape[0] * shape[1],
      columns,
      before,
      inner,
      after,
      innerFrom,
      value,
      uniform,
    );
    return plane;
  };
}

/** The part of a box that lies in the grid, in the box's own coordinates; undefined if that is all of it. */
export function insideOf({ start, shape }: Box, grid: Triple): Box | undefined {
  const from = triple((axis) => Math.min(shape[axis], Math.max(0, -start[axis])));
  const lengths = triple((axis) => Math.max(0, Math.min(shape[axis], grid[axis] - start[axis]) - from[axis]));
  return volumeOf(lengths) === volumeOf(shape) ? undefined : { start: from, shape: lengths };
}
