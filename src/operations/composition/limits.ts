import { Problem } from '../../problem.js';

export const MOST_STEPS = 64;
export const MOST_ITEMS = 1000;
export const DEEPEST_NESTING = 4;

/** The limits count the whole request, so that nesting is no way round them. */
export function checkTotals({ steps, items }: { steps: number; items: number }): void {
  const refusal = (most: number, count: number, what: string): Problem =>
    new Problem(
      'limit-exceeded',
      `A request may have ${most} ${what} in all, and this one has at least ${count}. Split it.`,
    );
  if (steps > MOST_STEPS) throw refusal(MOST_STEPS, steps, 'pipeline steps');
  if (items > MOST_ITEMS) throw refusal(MOST_ITEMS, items, 'batch items');
}
