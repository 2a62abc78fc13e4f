import fc from 'fast-check';
import { expect, test } from 'vitest';
import { POINT } from '../../src/codecs/text/ascii.js';
import { DecimalScanner } from '../../src/codecs/text/decimal.js';
import { SEEDED } from './support.js';

function scanned(text: string) {
  const scanner = new DecimalScanner();
  const end = scanner.scan(Buffer.from(text), 0, text.length, POINT);
  return end === text.length ? scanner.value : end;
}

test('any digits, point and exponent give the value that Number gives', () => {
  const parts = [
    fc.bigInt(0n, 10n ** 24n),
    fc.integer({ min: 1, max: 24 }),
    fc.nat(24),
    fc.integer({ min: -25, max: 25 }),
  ] as const;
  fc.assert(
    fc.property(...parts, (number, length, point, exponent) => {
      const digits = `${number}`.slice(-length);
      const text = `-${digits.slice(0, point)}.${digits.slice(point)}`;
      return [text, `${text}e${exponent}`].every((form) => Object.is(scanned(form), Number(form)));
    }),
    { ...SEEDED, numRuns: 50_000 },
  );
});

test.each([
  '9007199254740993',
  '9007199254740995.0',
  '4503599627370496.5',
  '4503599627370497.5',
  '5e-324',
  '1.7976931348623157e308',
])('rounds %s, a tie or an extreme, as Number does', (text) => expect(scanned(text)).toBe(Number(text)));

test('stops where the number does', () => {
  expect(['-', '.', '1e', '1e+', '1.2.3', '1e999'].map(scanned)).toEqual([0, 0, 1, 1, 3, 0]);
});
