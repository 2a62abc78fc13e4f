import type { Operation } from '../define.js';
import { insertZero } from './insert-zero.js';
import { select } from './select.js';
import { split } from './split.js';
import { submatrix } from './submatrix.js';
import { switchOperation } from './switch.js';

export const SELECTION_OPERATIONS: readonly Operation[] = [submatrix, select, split, switchOperation, insertZero];
