import type { Axes } from '../array/ndarray.js';
import { Problem } from '../problem.js';
import { shapeText } from '../words.js';
import type { DecodeOptions } from './parameters.js';

const MOST_IMPLIED_CHANNELS = 4;

export type AxesOptions = Pick<DecodeOptions, 'name' | 'axes' | 'spatial'>;

/** The axes of an array from a format that has only a shape. `stated` is the input's own field `axes`. */
export function axesFor(shape: readonly number[], { name, axes, spatial }: AxesOptions, stated?: Axes): Axes {
  const refusal = (rule: string): Problem =>
    new Problem('invalid-array', `${name} has the shape ${shapeText(shape)}, but ${rule}.`, name);
  if (shape.includes(0)) throw refusal('an input needs at least one sample');
  if (shape.length > 4) throw refusal('an array has at most four dimensions');
  if (stated) {
    if (stated.length !== shape.length) throw refusal(`its axes are ${stated}`);
    return stated;
  }
  if (shape.length !== 3) return shape.length === 1 ? 'y' : shape.length === 2 ? 'yx' : 'zyxc';
  if (spatial) return 'zyx';
  if (axes?.length === 3) return axes;
  if (shape[2] <= MOST_IMPLIED_CHANNELS) return 'yxc';
  throw new Problem(
    'ambiguous-input',
    `${name} has the shape ${shapeText(shape)}. Give axes=zyx if it is a volume, or axes=yxc if it has ${shape[2]} channels.`,
    name,
  );
}
