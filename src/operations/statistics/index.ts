import type { Operation } from '../define.js';
import { combine } from './combine.js';
import { compare } from './compare.js';
import { countInRange } from './count-in-range.js';
import { histogram } from './histogram.js';
import { quality } from './quality.js';
import { radialProfile } from './radial-profile.js';
import { statistics } from './statistics.js';

export const STATISTICS_OPERATIONS: readonly Operation[] = [
  statistics,
  countInRange,
  histogram,
  radialProfile,
  compare,
  combine,
  quality,
];
