/** Cutting an array along an axis, and joining the pieces that come back. */
import type { Allocator } from '../../array/allocator.js';
import { copyBytes } from '../../array/copy.js';
import { sizeOf } from '../../array/dtype.js';
import { type Axes, type Layout, type NdArray, bytesOf, product, sameShape } from '../../array/ndarray.js';
import { Problem } from '../../problem.js';
import { shapeText } from '../../words.js';

const LETTERS = { rows: 'y', columns: 'x', pages: 'z', channels: 'c' } as const;
export type AxisName = keyof typeof LETTERS;
export const AXIS_NAMES = Object.keys(LETTERS) as AxisName[];

/** Where the axis is in the shape, or -1. A vector has only its one axis, whatever is asked for. */
const positionOf = ({ axes }: Layout, axis: AxisName): number => (axes === 'y' ? 0 : axes.indexOf(LETTERS[axis]));

/** An axis that the array lacks has the length 1. */
export const lengthAlong = (array: Layout, axis: AxisName): number => array.shape[positionOf(array, axis)] ?? 1;

const bytesPerStep = ({ shape, dtype }: Layout, position: number): number =>
  product(shape.slice(position + 1)) * sizeOf(dtype);

export function sliceOf(array: NdArray, axis: AxisName, start: number, width: number, allocator: Allocator): NdArray {
  const position = positionOf(array, axis);
  if (position < 0) return array;
  const layout = { dtype: array.dtype, axes: array.axes, shape: array.shape.with(position, width) };
  const columnNames = array.axes[position] === 'x' ? array.columnNames?.slice(start, start + width) : array.columnNames;
  const runs = product(array.shape.slice(0, position));
  if (runs === 1) {
    const step = product(array.shape.slice(position + 1));
    return { ...layout, columnNames, data: array.data.subarray(start * step, (start + width) * step) };
  }
  const slice = allocator.allocate(layout, 'a slice', 'overwritten');
  const [from, to, step] = [bytesOf(array.data), bytesOf(slice.data), bytesPerStep(array, position)];
  for (let run = 0; run < runs; run++) {
    copyBytes(to, run * width * step, from, (run * array.shape[position] + start) * step, width * step);
  }
  return { ...slice, columnNames };
}

/** The layout with the axis added if it lacks it, so that pictures can be stacked into pages or channels. */
function withAxis(layout: Layout, axis: AxisName): Layout {
  const { dtype, shape, axes } = layout;
  if (positionOf(layout, axis) >= 0) return { dtype, shape, axes };
  return axis === 'pages'
    ? { dtype, shape: [1, ...shape], axes: `z${axes}` as Axes }
    : { dtype, shape: [...shape, 1], axes: `${axes}c` as Axes };
}

/** An array to be joined, and the first slice that it came from. */
export interface Piece {
  readonly slice: number;
  readonly array: NdArray;
}

function requireAlike(pieces: readonly Piece[], layouts: readonly Layout[], position: number, name: string): void {
  const [first] = layouts;
  const odd = layouts.findIndex(
    ({ dtype, axes, shape }) =>
      dtype !== first.dtype ||
      axes !== first.axes ||
      !sameShape(shape.with(position, 0), first.shape.with(position, 0)),
  );
  if (odd < 0) return;
  const told = ({ slice, array }: Piece): string => `slice ${slice} gives ${shapeText(array.shape)} of ${array.dtype}`;
  const detail = `The slices' ${name} cannot be joined: ${told(pieces[0])}, and ${told(pieces[odd])}. They may differ only along concatAxis.`;
  throw new Problem('input-mismatch', detail, 'concatAxis');
}

export function join(pieces: readonly Piece[], axis: AxisName, name: string, allocator: Allocator): NdArray {
  const layouts = pieces.map(({ array }) => withAxis(array, axis));
  const [first] = layouts;
  const position = positionOf(first, axis);
  requireAlike(pieces, layouts, position, name);

  const length = layouts.reduce((total, { shape }) => total + shape[position], 0);
  const joined = allocator.allocate({ ...first, shape: first.shape.with(position, length) }, name, 'overwritten');
  const [to, step, runs] = [
    bytesOf(joined.data),
    bytesPerStep(first, position),
    product(first.shape.slice(0, position)),
  ];
  let start = 0;
  pieces.forEach(({ array }, index) => {
    const [from, width] = [bytesOf(array.data), layouts[index].shape[position]];
    for (let run = 0; run < runs; run++)
      copyBytes(to, (run * length + start) * step, from, run * width * step, width * step);
    start += width;
  });

  const sideBySide = first.axes[position] === 'x';
  const names = pieces.slice(0, sideBySide ? undefined : 1).flatMap(({ array }) => array.columnNames ?? []);
  return joined.axes === 'yx' && names.length === joined.shape[1] ? { ...joined, columnNames: names } : joined;
}
