/** Filters that read an integral image. */
import { isBig, isFloat, sizeOf } from '../array/dtype.js';
import { binary, scaled, unary } from '../kernels/arithmetic.js';
import { kernels } from '../kernels/heap.js';
import {
  type Doubles,
  ORIGIN,
  type Plane,
  type Triple,
  countOf,
  crop,
  newPlane,
  toDoubles,
  wordOf,
} from '../kernels/plane.js';
import { defineFilter } from '../window/engine.js';
import { validShape } from '../window/footprint.js';
import type { Tiling } from '../window/tiling.js';

export const INTEGRAL_TILING: Tiling = { samples: 1 << 15, halos: 2 };

/**
 * The sums of boxes, where `window` is one longer than the box on each of the integral's axes. Integers of 32 and 64
 * bits are subtracted in their own type, so they stay exact, and an integral that has wrapped still gives true sums.
 */
function boxSums(integral: Plane, window: Triple): Plane {
  const source = isFloat(integral.dtype) || sizeOf(integral.dtype) < 4 ? toDoubles(integral) : integral;
  const { dtype, shape } = source;
  const sums = newPlane(dtype, shape);
  const steps = [shape[1] * shape[2], shape[2], 1];
  let [from, count] = [source.address, countOf(source)];
  window.forEach((side, axis) => {
    if (side === 1) return;
    const reach = (side - 1) * steps[axis];
    count -= reach;
    kernels.addSamples[dtype === 'float64' ? dtype : (wordOf(dtype) as 'uint32')](
      sums.address,
      from + reach * sizeOf(dtype),
      from,
      count,
      true,
    );
    from = sums.address;
  });
  return crop(sums, ORIGIN, validShape(shape, window));
}

export const integralBoxFilter = defineFilter<{ window: Triple; samples: number; normalization?: number }>(
  'integral-box-filter',
  ({ window, samples, normalization }) =>
    (tile) => {
      const sums = boxSums(tile.exactPlane(), window);
      return [
        normalization === undefined
          ? binary('divide', sums, samples)
          : normalization === 1
            ? sums
            : scaled(sums, normalization),
      ];
    },
);

/** Σ(v − centre)², which for whole numbers is exact. */
function centredSquares(squares: Plane, sums: Doubles, centres: Doubles, samples: number): Doubles {
  if (!isBig(squares.dtype))
    return binary(
      'subtract',
      squares,
      binary('multiply', centres, binary('subtract', scaled(sums, 2), scaled(centres, samples))),
    );
  const centred = newPlane('float64', sums.shape);
  kernels.centreLongSquares(centred.address, squares.address, sums.address, centres.address, countOf(sums), samples);
  return centred;
}

export const integralDeviationFilter = defineFilter<{ window: Triple; samples: number }>(
  'integral-std-dev',
  ({ window, samples }) =>
    (tile) => {
      const sums = toDoubles(boxSums(tile.exactPlane(0), window));
      const centres = unary('round', binary('divide', sums, samples));
      const squares = centredSquares(boxSums(tile.exactPlane(1), window), sums, centres, samples);
      const rest = binary('subtract', sums, scaled(centres, samples));
      const spreads = binary('subtract', scaled(squares, samples), binary('multiply', rest, rest));
      return [binary('divide', unary('sqrt', binary('max', spreads, 0)), samples)];
    },
);
