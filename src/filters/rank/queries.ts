/** What can be asked of a sorted window. Each list is in the order of its codes in assembly/rank/. */
import type { Dtype } from '../../array/dtype.js';
import type { Amount } from '../../kernels/arithmetic.js';
import type { Interpolation, Unit } from '../../kernels/places.js';

export const FILLS = ['value', 'lower', 'upper', 'nearest'] as const;
export const MODELS = ['exact', 'simple', 'precise'] as const;
export const REDUCERS = [
  'percentile',
  'wholePercentile',
  'roundedPercentile',
  'rank',
  'meanOfRanks',
  'meanOfValues',
  'mode',
] as const;

/** A place in the sorted window. */
export interface Place {
  readonly amount: Amount;
  readonly unit: Unit;
}

/** One of the histogram models, for an image of `dtype`. */
export interface Binning {
  readonly model: 'simple' | 'precise';
  readonly dtype: Dtype;
  readonly bins: number;
  /** Bins for each unit of value. */
  readonly sigma: number;
}

export interface Query {
  readonly reducer: (typeof REDUCERS)[number];
  readonly binning?: Binning;
  /** The reducer's parameters: places, or values with any unit. */
  readonly first?: Place;
  readonly second?: Place;
  readonly interpolation?: Interpolation;
  readonly fill?: (typeof FILLS)[number];
  readonly fillValue?: number;
}
