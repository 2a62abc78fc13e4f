import { RESIDENT_HEAP_BYTES, guardHeap, trimHeap } from '../kernels/heap.js';
import { Problem } from '../problem.js';
import { Account } from './account.js';
import type { Board } from './board.js';
import { Holdings } from './holdings.js';
import type { Assignment, Invitation } from './messages.js';
import type { Thread } from './thread.js';

/** How often an owner that waits for a helper looks whether the helper is still alive. */
const PATIENCE_MS = 20;

/** The time that a thread spends on one request, as its owner or as a helper. */
export class Shift {
  readonly account: Account;
  private heapCharge = 0;

  /** A shift that `givesWay` drops its work as soon as a request is waiting for a worker. */
  constructor(
    readonly thread: Thread,
    readonly assignment: Assignment,
    private readonly givesWay = false,
  ) {
    this.account = new Account(thread.data.ledger, thread.limits, assignment.account);
    guardHeap((size) => {
      const charge = size - RESIDENT_HEAP_BYTES;
      this.account.charge(charge - this.heapCharge, 'working memory');
      this.heapCharge = charge;
    });
  }

  newHoldings(): Holdings {
    return new Holdings(this.thread.buffers, this.account, this.thread.limits);
  }

  throwIfCancelled(): void {
    if (this.account.cancelled || (this.givesWay && this.thread.roster.hasDemand)) {
      throw new Problem('cancelled', 'The request was cancelled.');
    }
  }

  /** Whether a helper may take another part. */
  get mayHelp(): boolean {
    return !this.account.cancelled && !this.thread.roster.hasDemand;
  }

  /** Invites up to `wanted` idle workers. With none idle it only reads the roster. */
  invite(wanted: number, describe: () => Omit<Invitation, 'assignment'>): void {
    const { roster, peers } = this.thread;
    if (roster.hasDemand) return;
    let invited = 0;
    for (const [slot, { threadId, port }] of peers) {
      if (invited >= wanted) break;
      if (!roster.engage(slot, this.assignment.id, threadId)) continue;
      try {
        port.postMessage({ ...describe(), assignment: this.assignment });
      } catch (error) {
        roster.dismiss(slot, this.assignment.id);
        throw error;
      }
      invited++;
    }
  }

  /** Closes the board and waits for the helpers that are at work on it, but not for those that have yet to start. */
  closeBoard(board: Board): void {
    const { roster, peers } = this.thread;
    board.close();
    for (const slot of peers.keys()) {
      while (board.isPresent(slot) && roster.isServing(slot, this.assignment.id)) board.waitForLeave(slot, PATIENCE_MS);
    }
  }

  end(): void {
    guardHeap(undefined);
    trimHeap();
    if (this.heapCharge > 0) this.account.adjust(-this.heapCharge);
    this.thread.buffers.trim();
  }
}
