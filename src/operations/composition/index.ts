import type { Operation } from '../define.js';
import { batch } from './batch.js';
import { forEach } from './for-each.js';
import { pipeline } from './pipeline.js';

export const COMPOSITION_OPERATIONS: readonly Operation[] = [pipeline, forEach, batch];
