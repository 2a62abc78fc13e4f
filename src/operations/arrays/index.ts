import type { Operation } from '../define.js';

export const ARRAYS_OPERATIONS: readonly Operation[] = [];
