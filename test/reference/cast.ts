import { integerRange, isFloat } from '../../src/array/dtype.js';

const ROUND = {
  nearest: (value) => Math.round(value),
  round: (value) => Math.sign(value) * Math.round(Math.abs(value)),
  convergent: (value) => (Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value)),
  floor: Math.floor,
  ceiling: Math.ceil,
  zero: Math.trunc,
};

/** The stored value: a number for a float type, else a bigint. Undefined where `overflow=error` refuses. */
export function naiveCast(
  exact: number | bigint,
  { dtype, scale = 1, bias = 0, rounding = 'nearest', overflow = 'saturate' }: any,
) {
  const value = scale === 1 && bias === 0 ? exact : Number(exact) * scale + bias;
  if (isFloat(dtype)) return dtype === 'float32' ? Math.fround(Number(value)) : Number(value);
  if (Number.isNaN(value)) return 0n;
  const [least, greatest] = integerRange(dtype);
  const whole = typeof value === 'bigint' || !Number.isFinite(value) ? value : BigInt(ROUND[rounding](value));
  if (whole >= least && whole <= greatest) return whole;
  if (overflow === 'error') return undefined;
  if (overflow === 'saturate') return whole < least ? least : greatest;
  const span = greatest - least + 1n;
  return typeof whole === 'bigint' ? ((((whole - least) % span) + span) % span) + least : 0n;
}
