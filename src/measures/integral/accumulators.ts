/** The ways of summing an integral image. Each turns bands of one channel into bands of sums, in order. */
import type { Cast } from '../../array/cast.js';
import { type Dtype, type FloatDtype, integerRange, isFloat, sizeOf } from '../../array/dtype.js';
import { binary } from '../../kernels/arithmetic.js';
import { kernels } from '../../kernels/heap.js';
import { type Plane, addressIn, countOf, filled, newPlane, samplesOf, toDoubles, wordOf } from '../../kernels/plane.js';

export interface Geometry {
  readonly width: number;
  readonly height: number;
  /** 1 if every row of sums starts with an extra cell. */
  readonly lead: number;
  readonly volume: boolean;
  readonly squared: boolean;
  readonly initial: number;
}

export interface Accumulator {
  /** A row of cells that hold just the initial value. */
  blank(count: number): Plane;
  /** The sums for the rows of a page from `y` on. */
  next(samples: Plane, y: number): Plane;
}

export type SumType = 'uint32' | 'int32' | 'uint64' | 'int64' | 'float64';

function integrate(sums: Plane, samples: Plane, { width, lead, squared }: Geometry, above: number): void {
  const rest = [sums.shape[1], width, lead, above] as const;
  if (sizeOf(sums.dtype) === 4)
    return kernels.integrateToInts[samples.dtype as 'uint8'](sums.address, samples.address, ...rest);
  if (sums.dtype !== 'float64') {
    const longs = newPlane('int64', samples.shape);
    kernels.toLongs[samples.dtype as Exclude<Dtype, FloatDtype>](
      longs.address,
      samples.address,
      countOf(samples),
      squared,
    );
    return kernels.integrate.int64(sums.address, longs.address, ...rest);
  }
  const doubles = squared || sizeOf(samples.dtype) > 2 ? toDoubles(samples) : undefined;
  const { dtype, address } = doubles && squared ? binary('multiply', doubles, doubles) : (doubles ?? samples);
  kernels.integrate[dtype as 'float64'](sums.address, address, ...rest);
}

/** Sums in one of the machine's types. Integers wrap; sums of 32 bits cannot be of squares. */
export function vectorAccumulator(dtype: SumType, geometry: Geometry): Accumulator {
  const { width, height, lead, volume, initial } = geometry;
  const start = isFloat(dtype) || sizeOf(dtype) === 8 ? initial : initial % 2 ** 32;
  const top = filled(dtype, [1, 1, lead + width], volume ? 0 : start);
  const above = newPlane(dtype, top.shape);
  const page = volume ? filled(dtype, [1, height, lead + width], start) : undefined;
  return {
    blank: (count) => filled(dtype, [1, 1, count], start),
    next(samples, y) {
      const sums = newPlane(dtype, [1, countOf(samples) / width, lead + width]);
      integrate(sums, samples, geometry, (y === 0 ? top : above).address);
      kernels.packRows(above.address, addressIn(sums, 0, sums.shape[1] - 1), 1, countOf(above) * sizeOf(dtype), 0);
      if (!page) return sums;
      const address = addressIn(page, 0, y);
      kernels.addSamples[dtype === 'float64' ? dtype : (wordOf(dtype) as 'uint32')](
        address,
        address,
        sums.address,
        countOf(sums),
        false,
      );
      return { ...sums, address };
    },
  };
}

/**
 * For integer sums that may pass 64 bits, which no vector holds. They come out as doubles if `cast` is to a float or
 * scales, and else clamped to 64 bits. `refuse` is called for one that the cast must not accept.
 */
export function unboundedAccumulator(geometry: Geometry, cast: Cast, exact: boolean, refuse: () => never): Accumulator {
  const { width, height, lead, volume, squared } = geometry;
  const initial = BigInt(geometry.initial);
  const above = new Array<bigint>(lead + width);
  const page = new Array<bigint>(volume ? height * (lead + width) : 0).fill(0n);
  const longType = cast.dtype === 'uint64' ? 'uint64' : 'int64';
  const [least, greatest] = integerRange(longType);
  const strict = exact && cast.overflow === 'error';

  const planeOf = (sums: bigint[]): Plane => {
    if (isFloat(cast.dtype) || !exact) {
      const plane = newPlane('float64', [1, 1, sums.length]);
      if (strict && sums.some((sum) => BigInt(Number(sum)) !== sum)) refuse();
      samplesOf(plane).set(sums.map(Number));
      return plane;
    }
    const plane = newPlane(longType, [1, 1, sums.length]);
    if (strict && sums.some((sum) => sum < least || sum > greatest)) refuse();
    samplesOf(plane).set(sums.map((sum) => (sum < least ? least : sum > greatest ? greatest : sum)));
    return plane;
  };
  return {
    blank: (count) => planeOf(new Array<bigint>(count).fill(initial)),
    next(plane, y) {
      if (y === 0) above.fill(0n);
      const samples = samplesOf(plane);
      const sums: bigint[] = [];
      for (let row = 0; row < samples.length / width; row++) {
        let running = 0n;
        for (let x = 0; x < lead + width; x++) {
          const sample = x < lead ? 0n : BigInt(samples[row * width + x - lead]);
          running += squared ? sample * sample : sample;
          above[x] += running;
          sums.push(initial + (volume ? (page[(y + row) * (lead + width) + x] += above[x]) : above[x]));
        }
      }
      return planeOf(sums);
    },
  };
}
