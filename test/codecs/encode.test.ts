import { describe, expect, test } from 'vitest';
import { encodeFile, pngHolds, previewOf } from '../../src/codecs/encode.js';
import { arrayOf, optionsOf, plain, refusal, write } from './support.js';

test.each([
  ['png', arrayOf('float32', 'yx', [1, 1], []), ['float32', 'dtype', 'preview', 'format=tiff']],
  ['png', arrayOf('uint8', 'zyx', [2, 1, 1], []), ['one page', 'format=tiff']],
  ['png', arrayOf('uint8', 'yxc', [1, 1, 5], []), ['channels']],
  ['jpeg', arrayOf('uint16', 'yx', [1, 1], []), ['only uint8']],
  ['jpeg', arrayOf('uint8', 'yxc', [1, 1, 4], []), ['1 or 3 channels']],
  ['webp', arrayOf('uint8', 'yx', [1, 20_000], []), ['16383']],
  ['csv', arrayOf('uint8', 'yxc', [1, 1, 3], []), ['one channel', 'format=npy']],
])('%s refuses what it cannot hold, and names the ways out (%#)', async (format, array, mentions) => {
  await expect(write(format, array)).rejects.toMatchObject({ code: 'format-mismatch', ...refusal(422, ...mentions) });
});

test('PNG is a reply in kind only for what it gives back unchanged', () => {
  const arrays = [
    arrayOf('uint16', 'yxc', [1, 1, 2], []),
    arrayOf('uint8', 'y', [2], []),
    arrayOf('int8', 'yx', [1, 1], []),
  ];
  expect(arrays.map(pngHolds)).toEqual([true, false, false]);
});

test.each(['npy', 'tiff'] as const)('%s does not copy the samples', async (format) => {
  const array = arrayOf('float64', 'yx', [2, 2], []);
  expect((await encodeFile(format, array, optionsOf())).at(-1)!.buffer).toBe(array.data.buffer);
});

describe('a preview', () => {
  const preview = (array, colours: any = 'gray') => plain(previewOf(array, colours, optionsOf().allocator));

  test.each([
    [
      [-1, 0, 3, NaN, Infinity, -Infinity],
      [0, 64, 255, 0, 255, 0],
    ],
    [
      [-1.5e308, 0, 1.5e308],
      [0, 128, 255],
    ],
    [
      [7, 7],
      [0, 0],
    ],
  ])('stretches %j', (values, expected) => {
    expect(preview(arrayOf('float64', 'yx', [1, values.length], values))).toMatchObject({
      dtype: 'uint8',
      values: expected,
    });
  });

  test('in viridis runs from violet to yellow', () => {
    expect(preview(arrayOf('int64', 'y', [2], [5n, 9n]), 'viridis')).toMatchObject({
      shape: [2, 1, 3],
      values: [68, 1, 84, 253, 231, 37],
    });
  });

  test('lays pages below each other, and many channels side by side', () => {
    const array = arrayOf('uint8', 'zyxc', [2, 1, 2, 5], [0, 1, 2, 3, 4, 10, 11, 12, 13, 14, 255]);
    const { shape, values } = preview(array);
    expect([shape, values.slice(0, 11)]).toEqual([
      [2, 10],
      [0, 10, 1, 11, 2, 12, 3, 13, 4, 14, 255],
    ]);
  });
});
