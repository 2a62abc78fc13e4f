import type { Operation } from '../define.js';

export const INTEGRAL_OPERATIONS: readonly Operation[] = [];
