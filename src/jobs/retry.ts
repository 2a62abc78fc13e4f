import { setTimeout as sleep } from 'node:timers/promises';
import { Problem, type ProblemCode } from '../problem.js';

const FIRST_PAUSE_MS = 100;

export interface Patience {
  /** The one problem that is worth waiting out. */
  readonly code: ProblemCode;
  readonly longestPauseMs: number;
  readonly signal: AbortSignal;
  readonly giveUp?: (problem: Problem, waitedMs: number) => boolean;
}

/** Repeats `attempt` with growing pauses. They are partly random, so that two jobs do not collide for ever. */
export async function retry<Result>(attempt: () => Promise<Result>, patience: Patience): Promise<Result> {
  const { code, longestPauseMs, signal, giveUp } = patience;
  const start = performance.now();
  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(2 * pauseMs, longestPauseMs)) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof Problem) || error.code !== code || giveUp?.(error, performance.now() - start)) throw error;
    }
    await sleep(pauseMs * (0.5 + Math.random() / 2), undefined, { signal });
  }
}

/** A job has no client to try again when other requests hold the memory or the queue, so it does that itself. */
export const untilThereIsRoom = (signal: AbortSignal, giveUp: (waitedMs: number) => boolean): Patience => ({
  code: 'overloaded',
  longestPauseMs: 10_000,
  signal,
  giveUp: (_problem, waitedMs) => giveUp(waitedMs),
});
