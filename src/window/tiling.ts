/** Cuts a sweep into tiles. The cuts depend on the image and the window alone, never on the number of workers. */
import { ORIGIN, type Triple, triple, volumeOf } from '../kernels/plane.js';
import type { Sweep } from './sweep.js';

export type Tiling =
  | {
      /** About how many results a tile should have. */
      readonly samples: number;
      readonly width?: number;
      /** How many times the window's overlap a tile spans at least. */
      readonly halos?: number;
      /** Gives the results whose windows leave the image tiles of their own. */
      readonly isolateEdges?: boolean;
    }
  | {
      /** Exactly this many results, but for the last tiles. */
      readonly shape: Triple;
      /** How many fewer the first tiles have. */
      readonly shortfall?: Triple;
    };

const WIDEST = 4096;
const MOST_PADDED_SAMPLES = 1 << 22;

/** In image positions, of which a stride keeps only some. */
function tileSpan({ window, counts, stride }: Sweep, samples: number, width: number, halos: number): number[] {
  const whole = triple((axis) => (counts[axis] - 1) * stride[axis] + 1);
  const span = [1, 1, width].map((least, axis) => Math.min(whole[axis], Math.max(least, halos * (window[axis] - 1))));
  for (const axis of [1, 2, 0]) {
    const others = (span[0] * span[1] * span[2]) / span[axis];
    span[axis] = Math.min(whole[axis], Math.max(span[axis], Math.floor(samples / others)));
  }
  const most = Math.max(MOST_PADDED_SAMPLES, volumeOf(window) + Math.min(volumeOf(window), 2 * MOST_PADDED_SAMPLES));
  while (volumeOf(triple((axis) => span[axis] + window[axis] - 1)) > most) {
    const room = span.map((length, axis) => (length - 1) / window[axis]);
    const loosest = room.indexOf(Math.max(...room));
    span[loosest] = Math.floor(span[loosest] * 0.75);
  }
  return span;
}

/** Adds a cut every `length` after `from`, and one at `to`. */
function addCuts(cuts: number[], from: number, to: number, length: number): number[] {
  for (let cut = from; cut < to; cut += length) cuts.push(Math.min(to, cut + length));
  return cuts;
}

/** For each axis, the results at which tiles begin, and then the number of results. */
export function cutsOf(sweep: Sweep, grid: Triple, tiling: Tiling): number[][] {
  const { window, anchor, first, counts, stride } = sweep;
  if ('shape' in tiling) {
    const { shape, shortfall = ORIGIN } = tiling;
    return counts.map((count, axis) => (count > 0 ? addCuts([0], -shortfall[axis], count, shape[axis]) : [0]));
  }
  const span = tileSpan(sweep, tiling.samples, tiling.width ?? WIDEST, tiling.halos ?? 4);
  return counts.map((count, axis) => {
    const resultAt = (corner: number): number =>
      Math.min(count, Math.max(0, Math.ceil((corner + anchor[axis] - first[axis]) / stride[axis])));
    const inner = [resultAt(0), resultAt(grid[axis] - window[axis] + 1)];
    const bounds = tiling.isolateEdges && inner[0] < inner[1] ? [0, ...inner, count] : [0, count];
    const longest = Math.ceil(span[axis] / stride[axis]);
    const cuts = [0];
    for (let i = 1; i < bounds.length; i++) {
      const length = bounds[i] - bounds[i - 1];
      addCuts(cuts, bounds[i - 1], bounds[i], Math.ceil(length / Math.ceil(length / longest)));
    }
    return cuts;
  });
}
