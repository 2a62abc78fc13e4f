/** Recognises a kernel that is the product of one line along each axis. */
import { type Triple, indexIn, triple } from '../../kernels/plane.js';
import { boxFootprint } from '../../window/footprint.js';
import { type Weights, quantumOf } from './correlator.js';

/** A few roundings: what sampling a separable function leaves. */
const TOLERANCE = 16 * Number.EPSILON;

const commonDivisor = (a: number, b: number): number => (b === 0 ? Math.abs(a) : commonDivisor(b, a % b));

/** The lines to correlate with in turn, or undefined if there are none. */
export function separated({ footprint: { shape }, values }: Weights): Weights[] | undefined {
  const axes = [0, 1, 2].filter((axis) => shape[axis] > 1);
  const peak = values.reduce((best, value, i) => (Math.abs(value) > Math.abs(values[best]) ? i : best), 0);
  if (axes.length < 2 || values[peak] === 0) return undefined;
  const steps: Triple = [indexIn(shape, 1, 0, 0), shape[2], 1];
  const placeOf = (index: number, axis: number): number => Math.floor(index / steps[axis]) % shape[axis];
  const lines = axes.map((axis) =>
    Float64Array.from({ length: shape[axis] }, (_, i) => values[peak + (i - placeOf(peak, axis)) * steps[axis]]),
  );

  // Dividing whole lines by their common divisor keeps them whole, so that whole results stay exact.
  const whole = quantumOf(values) !== undefined;
  const others = lines.slice(1).map((line) => {
    const divisor = whole ? line.reduce(commonDivisor, 0) : values[peak];
    return line.map((value) => value / divisor);
  });
  const atPeak = others.reduce((product, line, i) => product * line[placeOf(peak, axes[i + 1])], 1);
  const factors = [lines[0].map((value) => value / atPeak), ...others];

  const reproduces = (value: number, index: number): boolean =>
    Math.abs(factors.reduce((product, line, i) => product * line[placeOf(index, axes[i])], 1) - value) <=
    TOLERANCE * Math.abs(value);
  if (!values.every(reproduces)) return undefined;
  return factors.map((line, i) => ({
    footprint: boxFootprint(triple((axis) => (axis === axes[i] ? line.length : 1))),
    values: line,
  }));
}
