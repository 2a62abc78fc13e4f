import type { Limits } from '../config.js';
import { BufferPool } from './buffer-pool.js';
import type { Peer, WorkerData } from './messages.js';
import { Roster } from './roster.js';

/** What a worker thread keeps from one request to the next. */
export class Thread {
  readonly slot: number;
  readonly limits: Limits;
  readonly roster: Roster;
  readonly buffers: BufferPool;
  /** A line to each other worker, by its slot. Plans go this way, so the main thread never has to copy one. */
  readonly peers = new Map<number, Peer>();

  constructor(
    readonly data: WorkerData,
    onDrop: (bytes: number) => void,
  ) {
    this.slot = data.slot;
    this.limits = data.limits;
    this.roster = new Roster(data.roster);
    this.buffers = new BufferPool(data.spareBytes, onDrop);
  }
}
