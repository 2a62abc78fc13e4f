import type { Operation } from '../define.js';

export const CUSTOM_OPERATIONS: readonly Operation[] = [];
