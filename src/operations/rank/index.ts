import type { Operation } from '../define.js';
import { convolve } from './convolve.js';
import { functionOfPercentiles } from './function-of-percentiles.js';
import { functionOfSum } from './function-of-sum.js';
import { meanBetweenPercentiles } from './mean-between-percentiles.js';
import { meanBetweenValues } from './mean-between-values.js';
import { median } from './median.js';
import { morphology } from './morphology.js';
import { percentile } from './percentile.js';
import { rank } from './rank.js';

export const RANK_OPERATIONS: readonly Operation[] = [
  median,
  percentile,
  rank,
  meanBetweenPercentiles,
  meanBetweenValues,
  functionOfSum,
  functionOfPercentiles,
  morphology,
  convolve,
];
