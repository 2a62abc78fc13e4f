import type { Operation } from '../define.js';

export const RANK_OPERATIONS: readonly Operation[] = [];
