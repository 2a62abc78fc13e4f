/** Box sums of 8-bit and 16-bit samples from running sums, which are exact in integers. `scratch` holds 12 bytes a column. */
import { loadAsInts, loadDoubles, prefixOfInts, storeDoubles, zeros } from '../lanes';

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
