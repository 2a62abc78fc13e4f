import { expect } from 'vitest';

/** `expected`, with every number loosened to 1e-6 of itself. */
export function roughly(expected) {
  if (typeof expected === 'number') {
    const isNear = (actual) => typeof actual === 'number' && Math.abs(actual - expected) <= 1e-6 * Math.abs(expected);
    return expect.toSatisfy(isNear, `near ${expected}`);
  }
  if (Array.isArray(expected)) return expected.map(roughly);
  if (typeof expected !== 'object' || expected === null) return expected;
  return Object.fromEntries(Object.entries(expected).map(([name, value]) => [name, roughly(value)]));
}
