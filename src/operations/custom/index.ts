import type { Operation } from '../define.js';
import { movingWindow } from './moving-window.js';
import { neighborhood } from './neighborhood.js';

export const CUSTOM_OPERATIONS: readonly Operation[] = [neighborhood, movingWindow];
