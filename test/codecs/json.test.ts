import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arrayFromJson } from '../../src/codecs/json/array.js';
import { isList, isRecord, itemsOf, parseJson, plainJson } from '../../src/codecs/json/parse.js';
import { writeJson } from '../../src/codecs/json/write.js';
import { isJsonObject } from '../../src/codecs/recognise.js';
import { npyFile } from './files.js';
import { SEEDED, anyArray, arrayOf, noise, optionsOf, plain, read, refusal } from './support.js';

const written = async (value, options = {}) => Buffer.concat(await writeJson(value, optionsOf(options))).toString();
/** Makes the first list long, so that it stays as text. */
const padded = (text: string) => text.replace('[', `[${' '.repeat(2000)}`);

describe('parsing', () => {
  test('agrees with JSON.parse, whether lists are short or long', () =>
    fc.assert(
      fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
        const text = JSON.stringify([value]);
        expect(plainJson(parseJson(text))).toEqual(JSON.parse(text));
        expect(plainJson(parseJson(padded(text)))).toEqual(JSON.parse(text));
      }),
      SEEDED,
    ));

  test.each([
    ['UTF-8 with a mark', Buffer.from('\ufeff{"é€":1}')],
    ['UTF-16', Buffer.from('\ufeff{"é€":1}', 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from('{"é€":1}', 'utf16le').swap16()],
    ['Windows-1252', Buffer.from('{"\xe9\x80":1}', 'latin1')],
  ])('reads %s', (_, bytes) => {
    expect(isJsonObject(bytes)).toBe(true);
    expect(parseJson(bytes)).toEqual({ 'é€': 1 });
  });

  test("reads Python's bare words and long integers", () => {
    expect(parseJson('[NaN,-Infinity,9007199254740993,1e20]')).toEqual([NaN, -Infinity, 9007199254740993n, 1e20]);
  });

  test('__proto__ is a key like any other', () => {
    const value = plainJson(parseJson('{"__proto__":{"polluted":1}}')) as any;
    expect([Object.keys(value), value.polluted]).toEqual([['__proto__'], undefined]);
  });

  test('a key may be repeated only with the same value', () => {
    expect(parseJson('{"a":[1,NaN],"a":[1.0,NaN]}')).toEqual({ a: [1, NaN] });
    expect(() => parseJson('{"a":9007199254740993,"a":9007199254740992}')).toThrow('"a" is given twice');
  });

  test('a long list is a list, whose items can be taken', () => {
    const list = parseJson(padded('[[1],2]')) as any;
    expect([Array.isArray(list), isList(list), isRecord(list), itemsOf(list)]).toEqual([false, true, false, [[1], 2]]);
  });

  test.each([
    ['{\n "a": 1,\n}', 'line 3, column 1'],
    ['[1 2]', 'expected "," or "]" at line 1, column 4'],
    ['{"a":"\\x"}', 'valid escapes'],
    ['[[1,2]', 'found the end'],
    ['[1] x', 'expected the end'],
    ['{"a":'.repeat(100_000), 'levels of nesting'],
    [`${'['.repeat(100_000)}${']'.repeat(100_000)}`, 'levels of nesting'],
  ])('refuses text %#', (text, message) => {
    expect(() => plainJson(parseJson(text))).toThrow(message);
  });

  test('only input arrays may hold millions of values', async () => {
    const text = `[${'0,'.repeat(4_000_000)}7]`;
    expect(() => plainJson(parseJson(text))).toThrow('more than 4000000 values');
    expect((await arrayFromJson(parseJson(text), optionsOf())).data.at(-1)).toBe(7);
  });
});

describe.each([
  ['short', (text) => text],
  ['long', padded],
])('arrays from %s lists', (_, form) => {
  test.each([
    ['[[null,"NaN"],[true,"-Infinity"]]', { dtype: 'float64', axes: 'yx', values: [NaN, NaN, 1, -Infinity] }],
    ['{"data":[1,2,3,4],"shape":[2,2],"dtype":"INT8","url":null}', { dtype: 'int8', shape: [2, 2] }],
    ['{"data":[18446744073709551615,1e3],"dtype":"uint64"}', { values: [2n ** 64n - 1n, 1000n] }],
    ['{"data":[[[1,2]]],"axes":"zyx"}', { axes: 'zyx' }],
  ])('reads %s', async (text, expected) => {
    expect(await read(form(text))).toMatchObject(expected);
  });

  test.each([
    ['[[1,2],[3]]', 'image[1] has a length of 1'],
    ['[[1,2],[3],[4,5,6]]', 'image[1] has a length of 1'],
    ['[[1,2],3]', 'image[1] is 3'],
    ['[1,[2]]', 'image[1] is a list'],
    ['[[1,"x"]]', 'image[0][1] is "x"'],
    ['[[]]', 'at least one sample'],
    ['{"data":[256],"dtype":"uint8"}', '256, which uint8 cannot hold'],
    ['{"data":[1.5],"dtype":"int32"}', '1.5, which int32'],
    ['{"data":[null],"dtype":"int64"}', 'NaN, which int64'],
    ['{"data":[9223372036854775808],"dtype":"int64"}', '9223372036854775808, which int64'],
    ['{"data":[1e39],"dtype":"float32"}', 'which float32'],
    ['{"data":[1,2,3],"shape":[2,2]}', '2 × 2'],
    ['{"data":[1],"axes":"yx"}', 'its axes are yx'],
    ['{"data":[1],"dtpye":"int8"}', 'Did you mean "dtype"?'],
    ['{"data":[1],"file":"AA=="}', 'both data and file'],
    ['{"shape":[1]}', 'needs one of'],
    ['{"base64":"AAA=","shape":[3],"dtype":"uint8"}', 'has 2 bytes'],
    ['{"base64":"AA*A=","shape":[2],"dtype":"uint8"}', '"*" at position 2'],
  ])('refuses %s', async (text, message) => {
    await expect(read(form(text))).rejects.toMatchObject(refusal(400, message));
  });
});

describe('files in JSON', () => {
  const file = npyFile('|u1', '2,', [4, 5]);

  test('may have a data: prefix and line breaks', async () => {
    const text = `data:application/octet-stream;base64,${file.toString('base64').replace(/.{76}/g, '$&\r\n')}`;
    expect(await read(JSON.stringify({ file: text }))).toMatchObject({ format: 'npy', values: [4, 5] });
  });

  test('must hold what their object states', async () => {
    const text = JSON.stringify({ file: file.toString('base64'), dtype: 'int16' });
    await expect(read(text)).rejects.toMatchObject(refusal(400, 'its file holds 2 of uint8'));
  });

  test('are fetched from a url, but cannot name another', async () => {
    const fetchUrl = async (url) => (url === 'inner' ? file : Buffer.from('{"url":"inner"}'));
    expect((await read('{"url":"inner"}', { fetchUrl })).values).toEqual([4, 5]);
    await expect(read('{"url":"outer"}', { fetchUrl })).rejects.toMatchObject(refusal(403));
  });
});

describe('writing', () => {
  test.each(['nested', 'base64', 'npy', 'tiff'])('any array written as %s can be sent back', (encoding) =>
    fc.assert(
      fc.asyncProperty(anyArray({ longest: 6 }), async (array) => {
        expect(await read(await written(array, { encoding }))).toMatchObject(plain(array));
      }),
      SEEDED,
    ),
  );

  test('measurements keep their digits, and are null where they are not finite', async () => {
    const reply = {
      sum: [2n ** 63n + 1n, NaN],
      counts: Uint32Array.of(4e9),
      skipped: undefined,
      note: 'a"\n',
      zero: -0,
    };
    expect(await written(reply)).toBe(
      '{"sum":[9223372036854775809,null],"counts":[4000000000],"note":"a\\"\\n","zero":0}',
    );
  });

  test('arrays may stand at any depth, and span many blocks', async () => {
    const array = arrayOf('uint8', 'yx', [1000, 1000], noise(1e6));
    for (const encoding of ['nested', 'png']) {
      const { items } = JSON.parse(await written({ items: [{ value: { result: array } }] }, { encoding }));
      const { data } = await arrayFromJson(items[0].value.result, optionsOf());
      expect(Buffer.compare(data as Uint8Array, array.data)).toBe(0);
    }
  });

  test('a long row of fractions is written exactly, around values that JSON lacks', async () => {
    const values = Array.from({ length: 7000 }, (_, i) => (i === 2500 ? NaN : i === 4500 ? -0 : i / 7));
    expect((await read(await written(arrayOf('float64', 'y', [7000], values)))).values).toEqual(values);
  });

  test('the text counts against the limits', async () => {
    await expect(written(arrayOf('uint8', 'y', [1e5], []), { limit: 1e4 })).rejects.toMatchObject(refusal(413));
  });
});
