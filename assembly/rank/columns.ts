/**
 * A rank of 8-bit samples in a box, at a cost that does not depend on the box's height or width (Perreault and Hébert
 * 2007). Each column has a histogram of the high nibbles, and one of the low nibbles for each high one. All are kept
 * cumulative, so that finding a rank is one comparison. T is the type of the counts.
 */
import { intAt, setInt, zeros } from '../lanes';

/** For each nibble, the cumulative histogram of one sample. */
const steps = memory.data(16 * 64, 16);
/** The box's histograms of low nibbles. Each is brought up to date only when the rank falls into it. */
const fineTotals = memory.data(16 * 64, 16);
const finePositions = memory.data(16 * 4, 16);
/** A zero, then the box's histogram of high nibbles. */
const coarseTotals = memory.data(16 + 64, 16) + 16;

/** target += added − removed, over 16 counts. */
// @inline
function adjust<T>(target: usize, added: usize, removed: usize): void {
  v128.store(target, v128.add<T>(v128.load(target), v128.sub<T>(v128.load(added), v128.load(removed))));
  v128.store(target, v128.add<T>(v128.load(target, 16), v128.sub<T>(v128.load(added, 16), v128.load(removed, 16))), 16);
  if (sizeof<T>() == 4) {
    v128.store(
      target,
      v128.add<T>(v128.load(target, 32), v128.sub<T>(v128.load(added, 32), v128.load(removed, 32))),
      32,
    );
    v128.store(
      target,
      v128.add<T>(v128.load(target, 48), v128.sub<T>(v128.load(added, 48), v128.load(removed, 48))),
      48,
    );
  }
}

// @inline
function accumulate<T>(target: usize, other: usize, adding: bool): void {
  v128.store(target, combined<T>(v128.load(target), v128.load(other), adding));
  v128.store(target, combined<T>(v128.load(target, 16), v128.load(other, 16), adding), 16);
  if (sizeof<T>() == 4) {
    v128.store(target, combined<T>(v128.load(target, 32), v128.load(other, 32), adding), 32);
    v128.store(target, combined<T>(v128.load(target, 48), v128.load(other, 48), adding), 48);
  }
}

// @inline
function combined<T>(a: v128, b: v128, adding: bool): v128 {
  return adding ? v128.add<T>(a, b) : v128.sub<T>(a, b);
}

/** Sets `target` to the sum of `count` successive histograms. */
// @inline
function total<T>(target: usize, columns: usize, count: i32): void {
  for (let half = 0; half < 16 * <i32>sizeof<T>(); half += 32) {
    let low = zeros();
    let high = zeros();
    for (let i = 0, at = columns + half; i < count; i++, at += 16 * sizeof<T>()) {
      low = v128.add<T>(low, v128.load(at));
      high = v128.add<T>(high, v128.load(at, 16));
    }
    v128.store(target + half, low);
    v128.store(target + half, high, 16);
  }
}

/** The first of 16 cumulative counts that exceeds `rank`. */
// @inline
function nibbleAt<T>(totals: usize, rank: i32): i32 {
  const wanted = v128.splat<T>(<T>rank);
  let low = v128.le<T>(v128.load(totals), wanted);
  let high = v128.le<T>(v128.load(totals, 16), wanted);
  if (sizeof<T>() == 4) {
    low = i16x8.narrow_i32x4_s(low, high);
    high = i16x8.narrow_i32x4_s(v128.le<T>(v128.load(totals, 32), wanted), v128.le<T>(v128.load(totals, 48), wanted));
  }
  return popcnt(i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)));
}

// @inline
function enterRow<T>(coarse: usize, segment: i32, row: usize, width: i32, flip: i32): void {
  const size = 16 * <i32>sizeof<T>();
  for (let x = 0; x < width; x++, coarse += size) {
    const added = (<i32>load<u8>(row + x)) ^ flip;
    accumulate<T>(coarse, steps + (added >> 4) * size, true);
    accumulate<T>(coarse + ((added >> 4) + 1) * segment, steps + (added & 15) * size, true);
  }
}

// @inline
function replaceRow<T>(coarse: usize, segment: i32, entering: usize, leaving: usize, width: i32, flip: i32): void {
  const size = 16 * <i32>sizeof<T>();
  for (let x = 0; x < width; x++, coarse += size) {
    const added = (<i32>load<u8>(entering + x)) ^ flip;
    const removed = (<i32>load<u8>(leaving + x)) ^ flip;
    adjust<T>(coarse, steps + (added >> 4) * size, steps + (removed >> 4) * size);
    accumulate<T>(coarse + ((added >> 4) + 1) * segment, steps + (added & 15) * size, true);
    accumulate<T>(coarse + ((removed >> 4) + 1) * segment, steps + (removed & 15) * size, false);
  }
}

// @inline
function rankRow<T>(
  target: usize,
  columns: usize,
  segment: i32,
  width: i32,
  boxWidth: i32,
  rank: i32,
  flip: i32,
): void {
  const size = 16 * <i32>sizeof<T>();
  total<T>(coarseTotals, columns, boxWidth);
  for (let high = 0; high < 16; high++) setInt(finePositions, high, -boxWidth);
  for (let x = 0; x < width; x++) {
    const high = nibbleAt<T>(coarseTotals, rank);
    const below = <i32>load<T>(coarseTotals + (high - 1) * sizeof<T>());
    adjust<T>(coarseTotals, columns + (x + boxWidth) * size, columns + x * size);
    const fine = fineTotals + high * size;
    const fineColumns = columns + (high + 1) * segment;
    let position = intAt(finePositions, high);
    if (2 * (x - position) > boxWidth) total<T>(fine, fineColumns + x * size, boxWidth);
    else
      for (; position < x; position++)
        adjust<T>(fine, fineColumns + (position + boxWidth) * size, fineColumns + position * size);
    setInt(finePositions, high, x);
    store<u8>(target + x, ((high << 4) | nibbleAt<T>(fine, rank - below)) ^ flip);
  }
}

/**
 * One page of `rows` × `width` results. `flip` is 0x80 for signed samples. `scratch` holds 17 × 16 counts for each
 * source column, and for two columns more.
 */
// @kernel u16 u32
export function rankByColumns<T>(
  target: usize,
  source: usize,
  rows: i32,
  width: i32,
  pageBytes: i32,
  boxDepth: i32,
  boxHeight: i32,
  boxWidth: i32,
  rank: i32,
  flip: i32,
  scratch: usize,
): void {
  const pitch = width + boxWidth - 1;
  // An odd number of histograms keeps the segments from falling on the same cache sets.
  const segment = ((pitch + 1) | 1) * 16 * <i32>sizeof<T>();
  for (let i = 0; i < 256; i++) store<T>(steps + i * sizeof<T>(), <T>((i & 15) >= i >> 4));
  memory.fill(scratch, 0, 17 * segment);
  for (let row = 0; row < rows + boxHeight - 1; row++) {
    for (let page = 0; page < boxDepth; page++) {
      const entering = source + page * pageBytes + row * pitch;
      if (row < boxHeight) enterRow<T>(scratch, segment, entering, pitch, flip);
      else replaceRow<T>(scratch, segment, entering, entering - boxHeight * pitch, pitch, flip);
    }
    if (row >= boxHeight - 1)
      rankRow<T>(target + (row - boxHeight + 1) * width, scratch, segment, width, boxWidth, rank, flip);
  }
}
