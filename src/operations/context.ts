import type { NdArray } from '../array/ndarray.js';
import type { Workspace } from '../window/task.js';

/** What an operation gives back. In a JSON reply the measurements stand beside `result` and `outputs`. */
export interface Outcome {
  readonly result?: NdArray;
  readonly outputs?: Readonly<Record<string, NdArray>>;
  /** JSON values, in which a bigint keeps its digits and a non-finite number is written as null. */
  readonly measurements?: Readonly<Record<string, unknown>>;
}

/** All that an operation knows of the world around it. */
export interface Context extends Workspace {
  warn(message: string): void;
}
