/** Both sides of `Context.spread`. */
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { Problem } from '../problem.js';
import { Board } from './board.js';
import type { Delivery, Invitation } from './messages.js';
import type { Shift } from './shift.js';

export type FinishedPart = Pick<Delivery, 'report' | 'blocks'>;

interface Round {
  readonly name: string;
  readonly plan: unknown;
  readonly parts: number;
  doPart(part: number): Promise<FinishedPart>;
  /** Takes each part as it is finished, here or by a helper. */
  collect(part: number, finished: FinishedPart): void;
  checkpoint(progress: number): void;
}

/** This thread's open rounds. There are several when compositions nest. */
const rounds = new Map<number, Round['collect']>();
let lastRound = 0;

export function takeDelivery(delivery: Delivery): void {
  rounds.get(delivery.round)?.(delivery.part, delivery);
}

/** A busy thread is sent no invitation, so all that can be waiting is deliveries. */
function takeWaitingDeliveries({ thread }: Shift): void {
  for (const { port } of thread.peers.values()) {
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) takeDelivery(next.message);
  }
}

export async function spread(shift: Shift, { name, plan, parts, doPart, collect, checkpoint }: Round): Promise<void> {
  const board = Board.create(parts, shift.thread.roster.slots);
  const round = ++lastRound;
  const collected = new Uint8Array(parts);
  const take: Round['collect'] = (part, finished) => {
    collected[part] = 1;
    collect(part, finished);
  };
  const doHere = async (part: number): Promise<void> => {
    checkpoint(board.progress);
    take(part, await doPart(part));
    board.finish(part);
  };

  let failure: { error: unknown; part: number } | undefined;
  rounds.set(round, take);
  for (let part = board.claim(); part !== undefined && !failure; part = board.claim()) {
    try {
      shift.invite(board.unclaimed, () => ({ kind: 'errand', name, plan, board: board.buffer, round }));
      await doHere(part);
    } catch (error) {
      failure = { error, part };
    }
  }
  shift.closeBoard(board);
  takeWaitingDeliveries(shift);
  rounds.delete(round);

  // What failed on a helper or died with one is done again in order, so the lowest failure is the one thrown.
  for (let part = 0; part < (failure?.part ?? parts); part++) if (!collected[part]) await doHere(part);
  if (failure) throw failure.error;
}

export async function helpWithErrand(
  shift: Shift,
  invitation: Invitation,
  owner: MessagePort,
  doPart: Round['doPart'],
): Promise<void> {
  const board = new Board(invitation.board);
  const claim = (): number | undefined => (shift.mayHelp ? board.claim() : undefined);
  board.enter(shift.thread.slot);
  try {
    for (let part = claim(); part !== undefined; part = claim()) {
      owner.postMessage({
        kind: 'delivery',
        round: invitation.round,
        part,
        ...(await doPart(part)),
      } satisfies Delivery);
      board.finish(part);
    }
  } catch (error) {
    // The owner does the rest alone, and so meets the failure itself. Giving way to another request is no failure.
    if (!(error instanceof Problem && error.code === 'cancelled')) board.close();
  } finally {
    board.leave(shift.thread.slot);
  }
}
