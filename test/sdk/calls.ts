/** What both clients are asked to do, and what they must get. */
import { expect } from 'vitest';
import { exampleRequest } from '../../src/openapi/example.js';
import { OPERATIONS } from '../../src/operations/registry.js';

export const EXAMPLES = [...OPERATIONS.values()].map((operation) => ({
  name: operation.name,
  family: operation.family,
  request: exampleRequest(operation),
  reply: operation.example.reply,
}));

/** A small request with enough work in it to be seen running: it pads one sample and sums large windows. */
export const LONG_PIPELINE = {
  image: { data: [[7]] },
  steps: [
    { operation: 'pad', params: { padding: [300], border: 'replicate' } },
    ...[1, 2, 3, 4, 5, 6].map((pass) => ({
      id: `pass${pass}`,
      operation: 'neighborhood',
      params: { size: [15], border: 'replicate', expression: 'max(abs(image - 1)) + 2' },
    })),
    { operation: 'statistics' },
  ],
};

export function expectFollowedJob({ polls, result }) {
  const fractions = polls.map(({ progress }) => progress);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.some((fraction) => fraction > 0 && fraction < 1)).toBe(true);
  expect(polls.at(-1)).toMatchObject({ operation: 'pipeline', state: 'done', progress: 1 });
  expect(result.values.statistics).toMatchObject({ count: [601 * 601], min: [13], max: [13] });
}
