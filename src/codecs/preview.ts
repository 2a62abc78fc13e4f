import type { Allocator } from '../array/allocator.js';
import type { Samples } from '../array/dtype.js';
import { type NdArray, extentOf } from '../array/ndarray.js';
import type { Preview } from './parameters.js';
import { pictureLayout } from './samples.js';
import { VIRIDIS } from './viridis.js';

const MOST_PICTURE_CHANNELS = 4;

function finiteRange(samples: Samples): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 0; i < samples.length; i++) {
    const value = Number(samples[i]);
    if (value < least && value > -Infinity) least = value;
    if (value > greatest && value < Infinity) greatest = value;
  }
  return least <= greatest ? [least, greatest] : [0, 0];
}

/**
 * Any array as one 8-bit picture, with its finite range stretched to 0..255 and NaN at 0.
 * Pages lie one below another, and channels that cannot be shown as colours lie side by side.
 */
export function previewOf(array: NdArray, preview: Preview, allocator: Allocator): NdArray {
  const { depth, height, width, channels } = extentOf(array);
  const coloured = preview === 'viridis';
  const panels = coloured || channels > MOST_PICTURE_CHANNELS ? channels : 1;
  const layout = pictureLayout('uint8', depth * height, width * panels, coloured ? 3 : channels / panels);
  const picture = allocator.allocate(layout, 'preview', 'overwritten');
  const [source, target] = [array.data, picture.data as Uint8Array];

  const [least, greatest] = finiteRange(source);
  // Halving keeps the span finite, however far apart the ends are.
  const shrink = Number.isFinite(greatest - least) ? 1 : 0.5;
  const span = greatest * shrink - least * shrink;
  const rowLength = width * channels;
  for (let row = 0, to = 0; row < source.length; row += rowLength) {
    for (let panel = 0; panel < panels; panel++) {
      for (let from = row + panel; from < row + rowLength; from += panels) {
        const share = (Number(source[from]) * shrink - least * shrink) / span;
        const level = share > 0 ? Math.min(Math.round(share * 255), 255) : 0;
        if (coloured) for (let colour = 0; colour < 3; colour++) target[to++] = VIRIDIS[3 * level + colour];
        else target[to++] = level;
      }
    }
  }
  return picture;
}
