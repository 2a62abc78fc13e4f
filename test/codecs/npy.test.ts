import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { decodeFile } from '../../src/codecs/decode.js';
import { encodeNpz } from '../../src/codecs/encode.js';
import { readNpyHeader, writeNpyHeader } from '../../src/codecs/npy/header.js';
import { npyFile } from './files.js';
import { SEEDED, anyArray, arrayOf, optionsOf, plain, read, refusal, shared, write } from './support.js';

test('any array survives a round trip', () =>
  fc.assert(
    fc.asyncProperty(anyArray(), async (array) => {
      expect(await read(await write('npy', array), { axes: array.axes })).toMatchObject(plain(array));
    }),
    SEEDED,
  ));

test('writes the header that NumPy writes', async () => {
  expect(await write('npy', arrayOf('int16', 'y', [2], [1, -2]))).toEqual(npyFile('<i2', '2,', [1, 0, 254, 255]));
});

test.each([
  ['big-endian', npyFile('>i2', '2,', [1, 2, 255, 254]), { dtype: 'int16', values: [258, -2] }],
  ['Fortran order', npyFile('|u1', '2, 3', [1, 4, 2, 5, 3, 6], true), { shape: [2, 3], values: [1, 2, 3, 4, 5, 6] }],
  ['booleans', npyFile('|b1', '3,', [0, 1, 7]), { dtype: 'uint8', values: [0, 1, 1] }],
  ['halves', npyFile('<f2', '4,', [0, 0x3c, 1, 0, 0, 0xfc, 0, 0x7e]), { values: [1, 2 ** -24, -Infinity, NaN] }],
  ['a scalar', npyFile('|u1', '', [9]), { axes: 'y', shape: [1], values: [9] }],
  [
    'complex numbers in Fortran order',
    npyFile('<c8', '2, 2', new Uint8Array(Float32Array.of(1, -1, 3, -3, 2, -2, 4, -4).buffer), true),
    { dtype: 'float32', axes: 'yxc', values: [1, -1, 2, -2, 3, -3, 4, -4] },
  ],
])('reads %s', async (_, file, expected) => {
  expect(await read(file)).toMatchObject(expected);
});

test('aligned samples in shared memory are not copied, and others are', async () => {
  const file = npyFile('<u2', '2,', [1, 0, 2, 0]);
  for (const offset of [0, 1]) {
    const bytes = shared(file, offset);
    const { data } = await decodeFile(bytes, optionsOf());
    expect([...data, data.buffer === bytes.buffer]).toEqual([1, 2, offset === 0]);
  }
  await expect(read(file, { limit: 3 })).rejects.toMatchObject(refusal(413));
});

test('three dimensions need axes unless the last is short or the input has no channels', async () => {
  const file = npyFile('|u1', '1, 1, 5', [1, 2, 3, 4, 5]);
  await expect(read(file)).rejects.toMatchObject(refusal(422, 'axes=zyx'));
  expect((await read(file, { axes: 'yxc' })).axes).toBe('yxc');
  expect((await read(file, { axes: 'yxc', spatial: true })).axes).toBe('zyx');
});

test('refuses objects, and arrays that are empty or have five dimensions', async () => {
  await expect(read(npyFile('|O', '1,', [0]))).rejects.toMatchObject(refusal(415, '|O'));
  await expect(read(npyFile('|u1', '0, 3', []))).rejects.toMatchObject(refusal(400, '0 × 3'));
  await expect(read(npyFile('|u1', '1, 1, 1, 1, 1', [0]))).rejects.toMatchObject(refusal(400, 'four dimensions'));
});

test('a stream can wait for its header, and write it again with the final length', () => {
  const header = writeNpyHeader({ dtype: 'float64', shape: [2 ** 40, 1_000_000] });
  expect(header.length).toBe(writeNpyHeader({ dtype: 'float64', shape: [0] }).length);
  expect(readNpyHeader(header.subarray(0, -1), 'image')).toBeUndefined();
  expect(readNpyHeader(header, 'image')).toMatchObject({ shape: [2 ** 40, 1_000_000], dataOffset: header.length });
});

test('npz holds each array as an npy file', async () => {
  const arrays = { result: arrayOf('int64', 'y', [1], [2n ** 62n + 1n]), größe: arrayOf('uint8', 'y', [2], [1, 2]) };
  const members = unzipSync(Buffer.concat(encodeNpz(arrays)));
  expect(Object.keys(members)).toEqual(['result.npy', 'größe.npy']);
  expect((await read(members['result.npy'])).values).toEqual([2n ** 62n + 1n]);
});
