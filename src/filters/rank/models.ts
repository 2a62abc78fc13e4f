/** The parts of the histogram models that depend on the image's type. docs/histogram-models.md has the formulas. */
import { castOf } from '../../array/cast.js';
import { type Dtype, integerRange, isFloat, sizeOf } from '../../array/dtype.js';
import { type Amount, binary, choose, scaled, spread, unary } from '../../kernels/arithmetic.js';
import { castPlane } from '../../kernels/cast.js';
import { type Plane, filled } from '../../kernels/plane.js';
import { validShape } from '../../window/footprint.js';
import type { Patch } from '../../window/patch.js';
import type { Aperture } from '../missing.js';
import type { Binning, Place } from './queries.js';
import { slide } from './slide.js';

export function binningOf(model: Binning['model'], dtype: Dtype, bits = sizeOf(dtype) === 1 ? 8 : 16): Binning {
  if (isFloat(dtype)) return { model, dtype, bins: 2 ** bits, sigma: 2 ** bits - 1 };
  const width = 8 * sizeOf(dtype) - (dtype === 'int32' || dtype === 'int64' ? 1 : 0);
  const used = Math.min(bits, width);
  return { model, dtype, bins: 2 ** used, sigma: 2 ** (used - width) };
}

/** The percentile, cast to the image's type. `roundIndex` is for the morphology of integers in the simple model. */
export function modelPercentiles(
  patch: Patch,
  aperture: Aperture,
  binning: Binning,
  first: Place,
  roundIndex = false,
): Plane {
  const { dtype, bins, sigma } = binning;
  if (isFloat(dtype))
    return castPlane(slide(patch, aperture, { reducer: 'percentile', binning, first }), castOf({}, dtype));
  const values = slide(patch, aperture, {
    reducer: roundIndex ? 'roundedPercentile' : 'wholePercentile',
    binning,
    first,
  });
  return binary('min', values, Math.min((bins - 1) / sigma, Number(integerRange(dtype)[1])));
}

export function modelRanks(patch: Patch, aperture: Aperture, binning: Binning, value: Amount): Plane {
  const { dtype, sigma } = binning;
  const values =
    typeof value === 'number' ? filled('float64', validShape(patch.shape, aperture.footprint.shape), value) : value;
  let amount: Plane;
  if (isFloat(dtype)) {
    const stored = spread(castPlane(values, castOf({}, dtype)), values);
    amount = choose(binary('less', spread(1, stored), stored), Infinity, scaled(stored, sigma));
  } else {
    const [least, greatest] = integerRange(dtype).map(Number);
    amount = unary('floor', scaled(binary('min', binary('max', unary('truncate', values), least), greatest), sigma));
  }
  return slide(patch, aperture, { reducer: 'rank', binning, first: { amount, unit: 'index' } });
}
