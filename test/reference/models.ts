/** The histogram models, a sample at a time, as docs/histogram-models.md states them. */
import { integerRange, isFloat, sizeOf } from '../../src/array/dtype.js';
import { clamp, filler, sorted, sum } from './reducers.js';

export function modelOf(samples: number[], dtype, { model, bits }) {
  const width = 8 * sizeOf(dtype) - (['int32', 'int64'].includes(dtype) ? 1 : 0);
  const bins = 2 ** (isFloat(dtype) ? bits : Math.min(bits, width));
  const sigma = isFloat(dtype) ? bins - 1 : bins / 2 ** width;
  const a = sorted(samples.map((value) => Math.min(bins - 1, Math.floor(Math.max(0, value) * sigma))));
  const n = a.length;
  const b = a.map((bin) => a.lastIndexOf(bin) - a.indexOf(bin) + 1);
  const u = [...a.map((bin, k) => bin + (k - a.indexOf(bin)) / b[k]), a[n - 1] + 1];
  const e = a.map((_, k) => (model === 'simple' ? u[k] + 1 / b[k] : u[k + 1]));

  const value = (r) => (r >= n ? u[n] : u[Math.floor(r)] + (r % 1) * (e[Math.floor(r)] - u[Math.floor(r)]));
  const rank = (v) =>
    sum(
      a.map((bin, k) =>
        v >= bin + 1 && (model === 'simple' || a[k + 1] === bin || k === n - 1)
          ? 1
          : clamp((v - u[k]) / (e[k] - u[k]), 0, 1),
      ),
    );
  const integral = (from, to) =>
    sum(
      a
        .map((_, k) => [to, from].map((r) => clamp(r - k, 0, 1)).map((t) => t * (u[k] + (t * (e[k] - u[k])) / 2)))
        .map(([high, low]) => high - low),
    );
  const real = (r) => value(clamp(r, 0, n)) * (1 / sigma);

  function whole(r) {
    const [k, t] = [Math.floor(r), r % 1];
    if (k === n) return a[n - 1] + 1;
    if (model === 'simple' || t === 0 || k === n - 1 || a[k] === a[k + 1]) return a[k];
    return Math.floor(u[k] + t * (a[k + 1] - u[k]) + 0.5 * (1 / b[k] + t * (1 / b[k + 1] - 1 / b[k])));
  }

  const stored = (q) =>
    dtype === 'float32'
      ? Math.fround(q)
      : isFloat(dtype)
        ? q
        : clamp(Math.trunc(q), ...(integerRange(dtype).map(Number) as [number, number]));
  return {
    real,
    percentile: (r) => stored(isFloat(dtype) ? real(r) : Math.min(whole(clamp(r, 0, n)), bins - 1) / sigma),
    rank: (q) => (isFloat(dtype) ? (stored(q) > 1 ? n : rank(stored(q) * sigma)) : rank(Math.floor(stored(q) * sigma))),
    meanOfRanks: (from, to, fillValue) => (from < to ? integral(from, to) / (to - from) / sigma : fillValue),
    meanOfValues(lower, upper, fields) {
      const [from, to] = [rank(lower * sigma), rank(upper * sigma)];
      return from < to ? integral(from, to) / (to - from) / sigma : filler(fields, lower, upper, to === 0, from === n);
    },
  };
}
