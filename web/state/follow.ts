import { type ReadonlySignal, effect, signal } from '@preact/signals';
import { Failure, asFailure } from '../service/http.js';
import { apiKey } from '../service/key.js';
import { pause } from '../service/pause.js';

export interface Progress<T> {
  readonly isPending: boolean;
  /** While the next one is pending, this is the answer before. */
  readonly answer?: T;
  readonly failure?: Failure;
}

export interface Follower<T> {
  readonly state: ReadonlySignal<Progress<T>>;
  cancel(): void;
  retry(): void;
}

export const CANCELLED = new Failure('Cancelled', 'The work was stopped before it finished.');

/**
 * Keeps the answer to a question that changes. A new question or key aborts the work on the one before, and a late
 * answer is dropped. An undefined question is one that is not ready to be asked.
 */
export function follow<Q, T>(
  question: () => Q | undefined,
  ask: (question: Q, signal: AbortSignal) => Promise<T>,
  settleMs = 0,
): Follower<T> {
  const state = signal<Progress<T>>({ isPending: true });
  const attempt = signal(0);
  let current: AbortController | undefined;

  async function settle(asked: Q, signal: AbortSignal): Promise<void> {
    const outcome = await pause(settleMs, signal)
      .then(async () => ({ answer: await ask(asked, signal) }))
      .catch((error: unknown) => ({ failure: asFailure(error) }));
    if (!signal.aborted) state.value = { isPending: false, ...outcome };
  }

  effect(() => {
    const [asked] = [question(), apiKey.value, attempt.value];
    current?.abort();
    current = new AbortController();
    state.value = { isPending: true, answer: state.peek().answer };
    if (asked !== undefined) void settle(asked, current.signal);
  });

  return {
    state,
    cancel() {
      current?.abort();
      state.value = { isPending: false, failure: CANCELLED };
    },
    retry: () => void attempt.value++,
  };
}
