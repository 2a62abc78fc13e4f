import type { Operation } from '../define.js';

export const SELECTION_OPERATIONS: readonly Operation[] = [];
