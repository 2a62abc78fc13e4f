import type { Operation } from '../define.js';

export const COMPOSITION_OPERATIONS: readonly Operation[] = [];
