/** Both sides of `Workspace.share`. */
import { type Task, taskNamed, workOn } from '../window/task.js';
import { Board } from './board.js';
import type { Invitation } from './messages.js';
import type { Shift } from './shift.js';

export function share<Plan>(
  shift: Shift,
  task: Task<Plan>,
  plan: Plan,
  parts: number,
  checkpoint: (progress: number) => void,
): void {
  const { roster } = shift.thread;
  // There is no board until somebody is free to help.
  let board: Board | undefined;
  let next = 0;
  let current = 0;

  const describe = (): Omit<Invitation, 'assignment'> => {
    board ??= Board.create(parts, roster.slots, next);
    return { kind: 'task', name: task.name, plan, board: board.buffer, round: 0 };
  };
  const claim = (): number | undefined => {
    checkpoint(board?.progress ?? next / parts);
    const spare = (board?.unclaimed ?? parts - next) - 1;
    if (spare > 0) shift.invite(spare, describe);
    const part = board ? board.claim() : next < parts ? next++ : undefined;
    current = part ?? current;
    return part;
  };

  let failure: { error: unknown } | undefined;
  try {
    workOn(task, plan, claim, (part) => board?.finish(part));
  } catch (error) {
    failure = { error };
  }
  if (board) {
    // Even after a failure: the arrays must not be recycled while a helper still writes to them.
    shift.closeBoard(board);
    redoUnfinished(board, failure ? current : parts, task, plan, checkpoint);
  }
  if (failure) throw failure.error;
}

/** Does, in order, the parts below `end` that failed on a helper or died with one. So the lowest failure is thrown. */
function redoUnfinished<Plan>(
  board: Board,
  end: number,
  task: Task<Plan>,
  plan: Plan,
  checkpoint: (progress: number) => void,
): void {
  let part = -1;
  const claim = (): number | undefined => {
    part = board.nextUnfinished(part + 1);
    if (part >= end) return undefined;
    checkpoint(board.progress);
    return part;
  };
  workOn(task, plan, claim, (finished) => board.finish(finished));
}

export function helpWithTask(shift: Shift, invitation: Invitation): void {
  const board = new Board(invitation.board);
  const claim = (): number | undefined => (shift.mayHelp ? board.claim() : undefined);
  board.enter(shift.thread.slot);
  try {
    workOn(taskNamed(invitation.name), invitation.plan, claim, (part) => board.finish(part));
  } catch {
    // The owner does the rest alone, and so meets the failure itself if it is the part's own.
    board.close();
  } finally {
    board.leave(shift.thread.slot);
  }
}
