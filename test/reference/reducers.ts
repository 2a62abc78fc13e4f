/** Reducers by their definitions, on a list of samples. */

export const sorted = (samples: number[]) => [...Float64Array.from(samples).sort()];
export const sum = (samples: number[]) => samples.reduce((total, value) => total + value, 0);
export const mean = (samples: number[]) => sum(samples) / samples.length;
export const clamp = (value, least, greatest) => Math.min(Math.max(value, least), greatest);
export const min = (samples: number[]) => samples.reduce((a, b) => Math.min(a, b), samples[0] ?? NaN);
export const max = (samples: number[]) => samples.reduce((a, b) => Math.max(a, b), samples[0] ?? NaN);

/** Less their first sample and then their mean, so that nothing is lost far from zero. */
export function centred(samples: number[]) {
  const shifted = samples.map((value) => value - samples[0]);
  const middle = mean(shifted);
  return shifted.map((value) => value - middle);
}

export const spread = (samples: number[]) =>
  samples.length > 0 ? sum(centred(samples).map((value) => value * value)) : NaN;

/** NaN for no samples, or for any NaN among them. */
export const ofSorted =
  (reduce) =>
  (samples: number[], ...rest) =>
    samples.length === 0 || samples.some(Number.isNaN) ? NaN : reduce(sorted(samples), ...rest);

/** The index is in hundredths, which keeps whole percents exact. */
export const atHundredths = ofSorted((values, hundredths, interpolation = 'linear') => {
  const place = clamp(hundredths, 0, 100 * (values.length - 1));
  const [low, high, part] = [values[Math.floor(place / 100)], values[Math.ceil(place / 100)], place % 100];
  if (low === high || interpolation === 'lower') return low;
  if (interpolation === 'higher' || interpolation === 'nearest')
    return interpolation === 'higher' || part >= 50 ? high : low;
  const share = interpolation === 'midpoint' ? 50 : part;
  return Number.isFinite(high - low) ? low + ((high - low) * share) / 100 : low + high;
});

export const percentile = (samples: number[], percent, interpolation?) =>
  atHundredths(samples, percent * (samples.length - 1), interpolation);

export const meanOfHundredths = ofSorted((values, lower, upper, fillValue) => {
  const [from, to] = [lower, upper].map((bound) => clamp(bound, 0, 100 * values.length));
  const shares = values.map((_, k) => Math.min(to, 100 * (k + 1)) - Math.max(from, 100 * k));
  return from < to ? sum(values.map((value, k) => (shares[k] > 0 ? value * shares[k] : 0))) / (to - from) : fillValue;
});

export function filler({ fill = 'value', fillValue = 0 }, lower, upper, allAbove, allBelow) {
  const nearest = lower < upper && allAbove ? upper : lower < upper && allBelow ? lower : (lower + upper) / 2;
  return { value: fillValue, lower, upper, nearest }[fill];
}

export const meanOfValues = ofSorted((values, lower, upper, fields) => {
  if (Number.isNaN(lower) || Number.isNaN(upper)) return NaN;
  const within = values.filter((value) => value >= lower && value <= upper);
  return within.length > 0 ? mean(within) : filler(fields, lower, upper, values[0] > upper, values.at(-1) < lower);
});

export const mode = ofSorted((values) => {
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
});

const sampleVariance = (samples) => spread(samples) / Math.max(1, samples.length - 1);

/** Those of the expression language. */
export const REDUCERS: Record<string, (samples: number[], percent?: number) => number> = {
  sum,
  mean,
  min,
  max,
  mode,
  percentile,
  sampleVariance,
  median: (samples) => percentile(samples, 50),
  variance: (samples) => spread(samples) / samples.length,
  std: (samples) => Math.sqrt(spread(samples) / samples.length),
  sampleStd: (samples) => Math.sqrt(sampleVariance(samples)),
  count: (samples) => samples.length,
  product: (samples) => (samples.length > 0 ? samples.reduce((a, b) => a * b) : NaN),
  any: ofSorted((values) => Number(values.some(Boolean))),
  all: ofSorted((values) => Number(values.every(Boolean))),
};
