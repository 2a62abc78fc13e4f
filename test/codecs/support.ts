import fc from 'fast-check';
import { expect } from 'vitest';
import { DTYPES, isFloat, sizeOf, viewOf } from '../../src/array/dtype.js';
import { AXES, bytesOf, product } from '../../src/array/ndarray.js';
import { decodeFile } from '../../src/codecs/decode.js';
import { encodeFile } from '../../src/codecs/encode.js';
import { testWorkspace } from '../support/workspace.js';

export const SEEDED = { seed: 20_261, numRuns: 200 };

export function optionsOf({ limit, ...parameters }: any = {}) {
  const allocator = testWorkspace(limit);
  return { name: 'image', allocator, warn: allocator.warn, ...parameters };
}

/** As a request's body lies: in shared memory, at any offset. */
export function shared(source: Uint8Array | string, offset = 0) {
  const bytes = Buffer.from(source as Uint8Array);
  const copy = new Uint8Array(new SharedArrayBuffer(offset + bytes.length), offset);
  copy.set(bytes);
  return copy;
}

export async function read(source: Uint8Array | string, parameters = {}) {
  const options = optionsOf(parameters);
  const array = await decodeFile(shared(source), options);
  return { ...array, values: [...array.data], warnings: options.allocator.warnings };
}

export const write = async (format, array) => Buffer.concat(await encodeFile(format, array, optionsOf()));

export const refusal = (status: number, ...mentions: string[]) => ({
  status,
  detail: expect.toSatisfy((detail: string) => mentions.every((text) => detail.includes(text)), mentions.join(' and ')),
});

export function arrayOf(dtype, axes, shape: number[], values: ArrayLike<number | bigint>) {
  const data: any = viewOf(dtype, new SharedArrayBuffer(product(shape) * sizeOf(dtype)), 0, product(shape));
  data.set(values);
  return { dtype, axes, shape, data };
}

export const plain = ({ dtype, axes, shape, data }) => ({ dtype, axes, shape, values: [...data] });

/** Arrays of any bits, with every side at least 2. */
export function anyArray({ dtypes = DTYPES, axes = AXES, longest = 4 }: any = {}) {
  return fc.tuple(fc.constantFrom<any>(...dtypes), fc.constantFrom<any>(...axes)).chain(([dtype, chosen]) => {
    const sides = [...chosen].map((axis) => fc.integer({ min: 2, max: axis === 'c' ? 4 : longest }));
    return fc.tuple(...sides).chain((shape) => {
      const length = product(shape) * sizeOf(dtype);
      return fc.uint8Array({ minLength: length, maxLength: length }).map((bytes) => {
        const array = arrayOf(dtype, chosen, shape, []);
        bytesOf(array.data).set(bytes);
        if (isFloat(dtype) && bytes[0] % 2) array.data.set([[NaN, -0, Infinity, -Infinity][bytes[1] % 4]]);
        return array;
      });
    });
  });
}

/** Bytes that look like noise and are the same on every run. */
export const noise = (length: number) => Uint8Array.from({ length }, (_, i) => Math.imul(i * i + 1, 0x9e3779b1) >>> 24);
