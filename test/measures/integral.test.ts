import { describe, expect, it } from 'vitest';
import { DTYPES, integerRange, isFloat } from '../../src/array/dtype.js';
import { naiveCast } from '../reference/cast.js';
import { REDUCERS } from '../reference/reducers.js';
import { cellsOf, channelsOf, gridOf, rankOf, reader, samplesAt, windowOf } from '../reference/windows.js';
import { arrayOf, expectClose, refusalOf, run } from '../support/operations.js';
import { forCases } from '../support/random.js';

/** Running sums along each axis in turn; bigints for an integer image. */
function naiveIntegral(image, padded, squared, initial) {
  const [grid, channels] = [gridOf(image), channelsOf(image)];
  const lead = grid.map((_, axis) => Number(padded && axis >= 3 - rankOf(image)));
  const [depth, height, width] = grid.map((length, axis) => length + lead[axis]);
  const exact: any = isFloat(image.dtype) ? Number : BigInt;
  const sums = Array(depth * height * width * channels).fill(exact(0));
  const steps = [height * width * channels, width * channels, channels];
  cellsOf(grid).forEach((cell, pixel) => {
    const at = cell.reduce((index, place, axis) => index + (place + lead[axis]) * steps[axis], 0);
    for (let c = 0; c < channels; c++) sums[at + c] = exact(image.data[pixel * channels + c]) ** exact(squared ? 2 : 1);
  });
  [depth, height, width].forEach((length, axis) => {
    for (let i = 0; i < sums.length; i++)
      if (Math.floor(i / steps[axis]) % length > 0) sums[i] += sums[i - steps[axis]];
  });
  return sums.map((sum) => sum + exact(initial));
}

describe('integral', () => {
  it('of integers is exact, wraps or saturates only when asked, and is otherwise refused', () =>
    forCases(260, async (random, note) => {
      const image = random.image({ dtype: random.pick(DTYPES.slice(0, 8)) });
      if (image.data.length > 50_000) return;
      if (/64/.test(image.dtype) && random.chance(0.5))
        image.data[random.int(0, image.data.length - 1)] = random.pick([...integerRange(image.dtype), 2n ** 60n]);
      const [dtype, squaredDtype] = [0, 1].map(() =>
        random.pick(['float64', 'float64', 'uint32', 'int32', 'uint64', 'int64', 'uint16']),
      );
      const squared = random.chance(0.4);
      const fields = note({
        image,
        dtype,
        layout: random.pick(['padded', 'inclusive']),
        overflow: random.pick(['error', 'wrap', 'saturate']),
        initial: random.pick([0, 0, 7, -7]),
        ...(squared && { squared, squaredDtype, squaredInitial: 2 }),
      });
      const stored = (sums, type) =>
        sums.map((sum) =>
          type === 'float64' && fields.overflow === 'error' && BigInt(Number(sum)) !== sum
            ? undefined
            : naiveCast(sum, { dtype: type, overflow: fields.overflow }),
        );
      const padded = fields.layout === 'padded';
      const want = [
        stored(naiveIntegral(image, padded, false, fields.initial), dtype),
        ...(squared ? [stored(naiveIntegral(image, padded, true, 2), squaredDtype)] : []),
      ];
      const refused = want.findIndex((sums) => sums.includes(undefined));
      if (refused >= 0)
        return expect(await refusalOf('integral', fields)).toMatchObject({
          status: 422,
          field: ['dtype', 'squaredDtype'][refused],
        });
      const { result, outputs } = await run('integral', fields);
      want.forEach((sums, i) => {
        const { data } = i === 0 ? result : outputs.squared;
        expect([data.length, sums.findIndex((sum, at) => BigInt(sum) !== BigInt(data[at]))]).toEqual([sums.length, -1]);
      });
    }));

  it('of floats equals its twin', () =>
    forCases(40, async (random, note) => {
      const plain = random.image({ dtype: random.pick(['float32', 'float64']) });
      const image = random.like(plain, plain.dtype, (i) => Math.abs(plain.data[i]));
      if (image.data.length > 50_000) return;
      const { result, outputs } = await run('integral', note({ image, squared: true, initial: 0.5 }));
      expectClose(
        [result.data, outputs.squared.data],
        [naiveIntegral(image, true, false, 0.5), naiveIntegral(image, true, true, 0)],
        { rel: 1e-11 },
      );
    }));

  it('of a white 8192² picture is exact, or refused with a type that holds it', async () => {
    const image = {
      dtype: 'uint8',
      axes: 'yx',
      shape: [8192, 8192],
      data: new Uint8Array(new SharedArrayBuffer(2 ** 26)).fill(255),
    };
    expect((await run('integral', { image })).result.data.at(-1)).toBe(255 * 2 ** 26);
    expect(await refusalOf('integral', { image, dtype: 'uint32' })).toMatchObject({
      status: 422,
      detail: expect.stringContaining('float64 or int64'),
    });
  });
});

describe('filters on an integral', () => {
  it('integral-box-filter equals the box filter, also on an integral that has wrapped', () =>
    forCases(60, async (random, note) => {
      const image = random.image({ dtype: 'uint16' });
      const size = gridOf(image)
        .slice(-rankOf(image))
        .map((length) => 1 + 2 * random.int(0, Math.min(9, (length - 1) >> 1)));
      const storage = random.pick([
        {},
        { dtype: 'int64', initial: 2 ** 62 },
        { dtype: 'uint32', initial: 2 ** 32 - 99, overflow: 'wrap' },
      ]);
      const normalization = random.maybe(0.5, () => 1);
      note({ image, size, storage, normalization });
      const { result } = await run('integral-box-filter', {
        image: (await run('integral', { image, ...storage })).result,
        size,
        normalization,
      });
      const direct = await run('box-filter', {
        image,
        size,
        outputSize: 'valid',
        dtype: 'float64',
        normalize: !normalization,
      });
      expect(result.shape).toEqual(direct.result.shape);
      expectClose(result.data, direct.result.data);
    }));

  it('integral-std-dev equals its twin, and keeps its digits far from zero', () =>
    forCases(40, async (random, note) => {
      const [offset, squaredDtype] = random.pick([
        [0, 'float64'],
        [60000, 'float64'],
        [1e8, 'uint64'],
      ] as const);
      const image = arrayOf('uint32', [random.int(1, 20), random.int(1, 40)], () => offset + random.pick([0, 0, 1, 9]));
      const { rect } = note({ image, offset, rect: random.rectangle(image) });
      const { result: sums, outputs } = await run('integral', { image, squared: true, squaredDtype });
      const { result } = await run('integral-std-dev', { image: sums, squared: outputs.squared, rect });
      expect(result.shape).toEqual([sums.shape[0] - rect.y - rect.height, sums.shape[1] - rect.x - rect.width]);
      const window = windowOf({ size: [1, rect.height, rect.width], anchor: [0, 0] });
      expectClose(
        result.data,
        cellsOf(gridOf(result)).map(([, y, x]) =>
          REDUCERS.std(samplesAt(reader(image, 0), [0, rect.y + y, rect.x + x], window)),
        ),
        { rel: 1e-12 },
      );
    }));
});
