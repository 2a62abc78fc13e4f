import type { Operation } from '../define.js';

export const STATISTICS_OPERATIONS: readonly Operation[] = [];
