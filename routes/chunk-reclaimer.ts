import { MessageChannel } from 'node:worker_threads';

/** A smaller chunk may share its buffer with others, and is not worth the trouble. */
const SMALLEST_FREED = 16 * 1024;

/** A buffer that is transferred to a closed port is freed at once. Node 20 has no plainer way to do that. */
const { port1: closedPort } = new MessageChannel();
closedPort.close();

/**
 * Frees the chunks of a body as soon as they have been used. Node allocates a buffer for each read of the socket. Left
 * to the collector they pile up, so that every read lands on fresh pages, and the page faults cost more than the copy.
 */
export class ChunkReclaimer {
  private readonly waiting: { readonly buffer: ArrayBuffer; readonly end: number }[] = [];

  /** `end` is the position in the body after the chunk. */
  add({ buffer, length }: Uint8Array, end: number): void {
    if (length >= SMALLEST_FREED && length === buffer.byteLength)
      this.waiting.push({ buffer: buffer as ArrayBuffer, end });
  }

  /** Nothing may read the body's first `used` bytes from their chunks again. */
  freeUpTo(used: number): void {
    while (this.waiting.length > 0 && this.waiting[0].end <= used) {
      closedPort.postMessage(undefined, [this.waiting[0].buffer]);
      this.waiting.shift();
    }
  }
}
