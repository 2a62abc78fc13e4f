import type { Operation } from '../define.js';
import { boxFilter } from './box-filter.js';
import { integral } from './integral.js';
import { integralBoxFilter } from './integral-box-filter.js';
import { integralStdDev } from './integral-std-dev.js';
import { regionStatistics } from './region-statistics.js';

export const INTEGRAL_OPERATIONS: readonly Operation[] = [
  integral,
  integralBoxFilter,
  integralStdDev,
  regionStatistics,
  boxFilter,
];
