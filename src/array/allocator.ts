import type { Layout, NdArray } from './ndarray.js';

/** Where one request gets its memory. Each method refuses with a 413 before anything is allocated. */
export interface Allocator {
  /**
   * An array in shared memory, so that other workers can read and fill it. `name` is what a refusal calls it.
   * It is zeroed, unless the caller promises to overwrite every sample: then it may hold an earlier request's bytes.
   */
  allocate(layout: Layout, name: string, contents?: 'zeroed' | 'overwritten'): NdArray;
  /** Refuses an array that is past the size limit, and takes no memory: for views, and for sizes read from a header. */
  admit(layout: Layout, name: string): void;
  /** Gives back an array from `allocate` that nothing refers to any more. The request's end releases the rest. */
  release(array: NdArray): void;
  /** Counts memory that is taken some other way. Returns the function that ends the reservation. */
  reserve(bytes: number, name: string): () => void;
}
