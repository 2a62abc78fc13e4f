/** An array's samples as they are shown in words. */
import type { Dtype } from '../../src/array/dtype.js';
import { type Layout, type NdArray, type Point, extentOf } from '../../src/array/ndarray.js';

export type Range = readonly [least: number, greatest: number];

export const describeLayout = ({ shape, axes, dtype }: Layout): string => `${shape.join(' × ')} ${axes} ${dtype}`;

export function samplesAt(array: NdArray, page: number, { x, y }: Point): (number | bigint)[] {
  const { width, height, channels } = extentOf(array);
  const start = ((page * height + y) * width + x) * channels;
  return [...array.data.subarray(start, start + channels)];
}

/** The fewest digits that name this very sample. */
export function exactText(sample: number | bigint, dtype: Dtype): string {
  if (dtype !== 'float32' || !Number.isFinite(sample)) return String(sample);
  for (let digits = 1; ; digits++) {
    const rounded = Number(Number(sample).toPrecision(digits));
    if (Math.fround(rounded) === sample) return String(rounded);
  }
}

/** Whole numbers stay whole. */
export const briefText = (value: number | bigint, digits: number): string =>
  String(typeof value === 'bigint' || Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits)));

/** The values that the darkest and the brightest colour stand for, on every page alike. */
export function displayRange({ data, dtype }: NdArray): Range {
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 0; i < data.length; i++) {
    const value = Number(data[i]);
    if (value < least && value > -Infinity) least = value;
    if (value > greatest && value < Infinity) greatest = value;
  }
  // Bytes keep their own brightness, so that source and result compare, unless they are a mask or small labels.
  if (dtype === 'uint8' && greatest >= 32) return [0, 255];
  return least <= greatest ? [least, greatest] : [0, 0];
}
