import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import type { FromWorker, ToWorker, WorkerData } from './messages.js';
import type { Roster } from './roster.js';

/** A thread that dies before it is ready is likely to do so again, so its successor is not started at once. */
const RESTART_DELAY_MS = 1000;
/** Samples never lie on the heap, so a third of V8's default serves as well, and every worker saves the rest. */
const YOUNG_HEAP_MEGABYTES = 16;

export interface CrewOptions {
  readonly entry: string;
  readonly roster: Roster;
  readonly data: Omit<WorkerData, 'slot' | 'roster'>;
  readonly heapMegabytes: number;
  onMessage(slot: number, message: FromWorker): void;
  /** `error` is missing if the thread was terminated. */
  onExit(slot: number, error: Error | undefined): void;
}

interface Member {
  readonly worker: Worker;
  state: 'starting' | 'ready' | 'terminated';
}

/** The worker threads: starts them, connects each to every other, and replaces one that dies. */
export class Crew {
  private readonly members = new Map<number, Member>();
  private disbanded = false;

  constructor(private readonly options: CrewOptions) {}

  get readyCount(): number {
    return [...this.members.values()].filter(({ state }) => state === 'ready').length;
  }

  /** Settles when the thread is ready for work, or has failed to start. */
  start(slot: number): Promise<void> {
    const { entry, roster, data, heapMegabytes, onMessage, onExit } = this.options;
    const worker = new Worker(entry, {
      workerData: { ...data, slot, roster: roster.buffer } satisfies WorkerData,
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes, maxYoungGenerationSizeMb: YOUNG_HEAP_MEGABYTES },
    });
    const member: Member = { worker, state: 'starting' };
    this.members.set(slot, member);
    let failure: Error | undefined;

    return new Promise((resolve, reject) => {
      worker.on('message', (message: FromWorker) => {
        if (member.state === 'terminated') return;
        if (message.kind === 'ready') {
          this.introduce(slot, worker);
          member.state = 'ready';
          roster.arrive(slot, worker.threadId);
          resolve();
        }
        onMessage(slot, message);
      });
      worker.on('error', (error) => (failure = error));
      worker.on('exit', (code) => {
        roster.depart(slot);
        this.members.delete(slot);
        failure ??= new Error(`The worker thread exited with code ${code}`);
        reject(failure);
        onExit(slot, member.state === 'terminated' ? undefined : failure);
        if (member.state === 'starting') setTimeout(() => this.replace(slot), RESTART_DELAY_MS).unref();
        else this.replace(slot);
      });
    });
  }

  /** Starts a thread that nobody waits for. A failure reaches `onExit`. */
  replace(slot: number): void {
    if (!this.disbanded) this.start(slot).catch(() => {});
  }

  send(slot: number, message: ToWorker): void {
    this.members.get(slot)?.worker.postMessage(message);
  }

  broadcast(message: ToWorker): void {
    for (const slot of this.members.keys()) this.send(slot, message);
  }

  async terminate(slot: number): Promise<void> {
    const member = this.members.get(slot);
    if (!member) return;
    member.state = 'terminated';
    await member.worker.terminate();
  }

  async disband(): Promise<void> {
    this.disbanded = true;
    await Promise.all([...this.members.keys()].map((slot) => this.terminate(slot)));
  }

  private introduce(newSlot: number, newcomer: Worker): void {
    const connect = (worker: Worker, slot: number, { threadId }: Worker, port: MessagePort): void =>
      worker.postMessage({ kind: 'peer', slot, peer: { threadId, port } } satisfies ToWorker, [port]);
    for (const [slot, { worker, state }] of this.members) {
      if (state !== 'ready') continue;
      const { port1, port2 } = new MessageChannel();
      connect(worker, newSlot, newcomer, port1);
      connect(newcomer, slot, worker, port2);
    }
  }
}
