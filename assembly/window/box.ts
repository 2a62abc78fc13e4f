/** Box sums of 8-bit and 16-bit samples from running sums, which are exact in integers. `scratch` holds 12 bytes a column. */
import { loadAsInts, loadDoubles, prefixOfInts, prefixOfWords, storeDoubles, zeros } from '../lanes';

// @inline
function term<T>(address: usize, squared: bool): v128 {
  const samples = loadAsInts<T>(address);
  return squared ? i32x4.mul(samples, samples) : samples;
}

/** Sums the first `rows` rows. */
// @inline
function startColumns<T>(columns: usize, source: usize, width: i32, rows: i32, squared: bool): void {
  memory.fill(columns, 0, (width + 8) << 2);
  for (let row = 0; row < rows; row++, source += width * sizeof<T>()) {
    for (let x = 0; x < width; x += 4) {
      v128.store(
        columns + (x << 2),
        i32x4.add(v128.load(columns + (x << 2)), term<T>(source + x * sizeof<T>(), squared)),
      );
    }
  }
}

/** Four column sums with the entering row added. What is stored for the next row already lacks the leaving one. */
// @inline
function advanceColumns<T>(columns: usize, entering: usize, leaving: usize, x: i32, squared: bool): v128 {
  const sums = i32x4.add(v128.load(columns + (x << 2)), term<T>(entering + x * sizeof<T>(), squared));
  v128.store(columns + (x << 2), i32x4.sub(sums, term<T>(leaving + x * sizeof<T>(), squared)));
  return sums;
}

/** Sums as doubles; `squared` sums the squares, of 8-bit samples only. `rows` and `width` are the results'. */
// @kernel u8 i8 u16 i16
export function boxSums<T>(
  target: usize,
  source: usize,
  rows: i32,
  width: i32,
  boxHeight: i32,
  boxWidth: i32,
  squared: bool,
  scratch: usize,
): void {
  const sourceWidth = width + boxWidth - 1;
  const pitch = sourceWidth * <i32>sizeof<T>();
  const prefixes = scratch + ((sourceWidth + 8) << 2);
  startColumns<T>(scratch, source, sourceWidth, boxHeight - 1, squared);
  store<f64>(prefixes, 0);
  for (let row = 0; row < rows; row++, source += pitch, target += width << 3) {
    let carry = f64x2.splat(0);
    for (let x = 0; x < sourceWidth; x += 4) {
      const sums = prefixOfInts(advanceColumns<T>(scratch, source + (boxHeight - 1) * pitch, source, x, squared));
      const high = f64x2.convert_low_i32x4_s(i64x2.shuffle(sums, sums, 1, 1));
      storeDoubles(prefixes, x + 1, f64x2.add(carry, f64x2.convert_low_i32x4_s(sums)));
      storeDoubles(prefixes, x + 3, f64x2.add(carry, high));
      carry = f64x2.add(carry, f64x2.shuffle(high, high, 1, 1));
    }
    for (let x = 0; x < width; x += 2)
      storeDoubles(target, x, f64x2.sub(loadDoubles(prefixes, x + boxWidth), loadDoubles(prefixes, x)));
  }
}

/** Below this many samples, float32 cannot misplace a mean of bytes by the quarter of a unit that decides its rounding. */
const SURELY_ROUNDED = 4096;

// @inline
function roundedMeans(prefixes: usize, boxWidth: i32, samples: i32, reciprocal: v128, checked: bool): v128 {
  const sums = i32x4.sub(v128.load(prefixes + (boxWidth << 2)), v128.load(prefixes));
  // Adding 2²³ rounds to a whole number, and leaves it in the low bits.
  const shifter = f32x4.splat(8388608);
  const estimate = f32x4.mul(f32x4.add(f32x4.convert_i32x4_s(sums), f32x4.splat(0.25)), reciprocal);
  const means = i32x4.sub(f32x4.add(estimate, shifter), shifter);
  if (!checked) return means;
  const rest = i32x4.sub(i32x4.add(sums, i32x4.splat(samples >> 1)), i32x4.mul(means, i32x4.splat(samples)));
  return i32x4.sub(i32x4.add(means, i32x4.shr_s(rest, 31)), i32x4.ge_s(rest, i32x4.splat(samples)));
}

// @inline
function meansOfRow(target: usize, prefixes: usize, width: i32, boxWidth: i32, samples: i32, checked: bool): void {
  const reciprocal = f32x4.splat(<f32>1 / <f32>samples);
  for (let x = 0; x < width; x += 8) {
    const low = roundedMeans(prefixes + (x << 2), boxWidth, samples, reciprocal, checked);
    const words = i16x8.narrow_i32x4_s(
      low,
      roundedMeans(prefixes + (x << 2) + 16, boxWidth, samples, reciprocal, checked),
    );
    v128.store64_lane(target + x, i8x16.narrow_i16x8_u(words, words), 0);
  }
}

/** The reciprocal has only 15 bits, so the estimate may be one off either way, which the remainder shows. */
// @inline
function roundedWordMeans(prefixes: usize, boxWidth: i32, samples: v128, half: v128, reciprocal: v128): v128 {
  const sums = i16x8.sub(v128.load(prefixes + (boxWidth << 1)), v128.load(prefixes));
  const means = i16x8.q15mulr_sat_s(i16x8.shr_u(sums, 1), reciprocal);
  const rest = i16x8.sub(i16x8.add(sums, half), i16x8.mul(means, samples));
  return i16x8.sub(i16x8.add(means, i16x8.shr_s(rest, 15)), i16x8.ge_s(rest, samples));
}

// @inline
function advanceWordColumns(columns: usize, entering: usize, leaving: usize): v128 {
  const sums = i16x8.add(v128.load(columns), v128.load8x8_u(entering));
  v128.store(columns, i16x8.sub(sums, v128.load8x8_u(leaving)));
  return prefixOfWords(sums);
}

/** For 3 to 256 samples, whose sums fit 16 bits and so go eight abreast. */
function smallBoxMeans(
  target: usize,
  source: usize,
  rows: i32,
  width: i32,
  boxHeight: i32,
  boxWidth: i32,
  columns: usize,
): void {
  const pitch = width + boxWidth - 1;
  const prefixes = columns + (((pitch + 47) & ~15) << 1);
  const samples = i16x8.splat(<i16>(boxHeight * boxWidth));
  const half = i16x8.shr_u(samples, 1);
  const reciprocal = i16x8.splat(<i16>nearest(65536.0 / (boxHeight * boxWidth)));
  const lastLane = i16x8.splat(0x0f0e);
  memory.fill(columns, 0, prefixes - columns);
  for (let row = 0; row < boxHeight - 1; row++) {
    for (let x = 0; x < pitch; x += 8)
      v128.store(columns + 2 * x, i16x8.add(v128.load(columns + 2 * x), v128.load8x8_u(source + row * pitch + x)));
  }
  for (let row = 0; row < rows; row++, source += pitch, target += width) {
    const entering = source + (boxHeight - 1) * pitch;
    let carry = zeros();
    for (let x = 0; x < pitch; x += 16) {
      const low = advanceWordColumns(columns + 2 * x, entering + x, source + x);
      const high = i16x8.add(
        advanceWordColumns(columns + 2 * x + 16, entering + x + 8, source + x + 8),
        v128.swizzle(low, lastLane),
      );
      v128.store(prefixes + 2 * x, i16x8.add(carry, low));
      v128.store(prefixes + 2 * x, i16x8.add(carry, high), 16);
      carry = i16x8.add(carry, v128.swizzle(high, lastLane));
    }
    for (let x = 0; x < width; x += 16) {
      const low = roundedWordMeans(prefixes + 2 * x - 2, boxWidth, samples, half, reciprocal);
      v128.store(
        target + x,
        i8x16.narrow_i16x8_u(low, roundedWordMeans(prefixes + 2 * x + 14, boxWidth, samples, half, reciprocal)),
      );
    }
  }
}

/** ⌊(sum + N/2)/N⌋ of uint8 samples, for N below 2²³. */
// @kernel
export function boxMeansOfBytes(
  target: usize,
  source: usize,
  rows: i32,
  width: i32,
  boxHeight: i32,
  boxWidth: i32,
  scratch: usize,
): void {
  const pitch = width + boxWidth - 1;
  const samples = boxHeight * boxWidth;
  if (samples >= 3 && samples <= 256) {
    smallBoxMeans(target, source, rows, width, boxHeight, boxWidth, scratch);
    return;
  }
  const prefixes = scratch + ((pitch + 8) << 2);
  startColumns<u8>(scratch, source, pitch, boxHeight - 1, false);
  store<i32>(prefixes, 0);
  for (let row = 0; row < rows; row++, source += pitch, target += width) {
    let carry = zeros();
    for (let x = 0; x < pitch; x += 4) {
      const sums = prefixOfInts(advanceColumns<u8>(scratch, source + (boxHeight - 1) * pitch, source, x, false));
      v128.store(prefixes + (x << 2), i32x4.add(carry, sums), 4);
      carry = i32x4.add(carry, i32x4.shuffle(sums, sums, 3, 3, 3, 3));
    }
    if (samples < SURELY_ROUNDED) meansOfRow(target, prefixes, width, boxWidth, samples, false);
    else meansOfRow(target, prefixes, width, boxWidth, samples, true);
  }
}
