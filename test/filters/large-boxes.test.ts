import { expect, it } from 'vitest';
import { max, mean, min, percentile } from '../reference/reducers.js';
import { reader, samplesAt, windowOf } from '../reference/windows.js';
import { arrayOf, run } from '../support/operations.js';
import { forCases } from '../support/random.js';
import { expectFilter } from '../support/windows.js';

/** Sides on either side of each change of method or counter, with few enough cells for the twin to be quick. */
const SIZES = [
  [3, 3],
  [2, 17],
  [5, 32],
  [3, 33],
  [31, 31],
  [2, 70],
  [16, 16],
  [191, 4],
  [4, 191],
  [192, 3],
  [255, 5],
  [256, 5],
  [3, 700],
];

const FILTERS = [
  ['median', {}, (samples) => percentile(samples, 50)],
  ['percentile', { percent: 90 }, (samples) => percentile(samples, 90)],
  ['percentile', { percent: 0 }, min],
  ['percentile', { percent: 100 }, max],
  ['box-filter', {}, mean],
] as const;

it.each(['uint8', 'int8', 'uint16', 'int32'])('long boxes over several tiles of %s equal their twins', (dtype) =>
  forCases(1, async (random, note) => {
    for (const size of SIZES) {
      const shape = [random.int(520, 560), random.int(520, 700), random.pick([1, 1, 3])];
      const image = arrayOf(dtype, shape, random.samples(dtype), 'yxc');
      for (const [name, params, reduce] of FILTERS) {
        const fields = { image, ...params, size, border: random.pick(['replicate', 'reflect', 'circular']) };
        const window = windowOf(fields);
        note({ name, ...fields });
        await expectFilter(random, name, fields, (position, channel) =>
          reduce(samplesAt(reader(image, channel, fields), position, window, 'propagate')),
        );
      }
    }
  }),
);

it.each([[[181, 181]], [[255, 127]], [[255, 129]], [[257, 3]], [[17, 15, 3]], [[17, 17, 3]], [[257, 257, 3]]])(
  'counts a box of %j bytes that are nearly all alike',
  async (size) => {
    const shape = size.map((side, axis) => side + (axis === size.length - 1 ? 1 : 0));
    const width = shape.at(-1);
    // The first window holds the one 0, and the second the one 255.
    const image = arrayOf('uint8', shape, (i) => (i === 0 ? 0 : i === width - 1 ? 255 : 77), 'zyx'.slice(-size.length));
    const count = size.reduce((a, b) => a * b);
    for (const index of [1, count >> 1, count - 2]) {
      const { result } = await run('percentile', { image, size, index, outputSize: 'valid' });
      expect([...result.data]).toEqual([77, 77]);
    }
  },
);
