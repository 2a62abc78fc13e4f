import { integerRange, isFloat } from '../array/dtype.js';
import type { Plane } from '../kernels/plane.js';
import type { Patch } from '../window/patch.js';
import { foldWindows } from './fold.js';
import { type Aperture, spoilCovering, spoilEmpty, withMissingAs } from './missing.js';

/** The least or greatest sample of each window: in the patch's type, or as doubles if some may be NaN. */
export function windowExtremes(patch: Patch, aperture: Aperture, which: 'min' | 'max'): Plane {
  const [least, greatest] = isFloat(patch.dtype) ? [-Infinity, Infinity] : integerRange(patch.dtype).map(Number);
  const extremes = foldWindows(withMissingAs(patch, which === 'min' ? greatest : least), aperture.footprint, which);
  return spoilEmpty(spoilCovering(extremes, patch, aperture), patch, aperture);
}
