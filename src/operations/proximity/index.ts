import type { Operation } from '../define.js';
import { findTemplate } from './find-template.js';
import { matchTemplate } from './match-template.js';

export const PROXIMITY_OPERATIONS: readonly Operation[] = [matchTemplate, findTemplate];
