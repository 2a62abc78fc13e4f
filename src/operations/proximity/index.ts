import type { Operation } from '../define.js';

export const PROXIMITY_OPERATIONS: readonly Operation[] = [];
