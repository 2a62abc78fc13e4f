import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { Problem } from '../../src/problem.js';
import { bmpFile, npyFile, pngFile, tiffFile } from './files.js';
import { SEEDED, arrayOf, noise, read, refusal, write } from './support.js';

const picture = () => sharp(noise(16 * 12 * 3), { raw: { width: 16, height: 12, channels: 3 } });
const stack = arrayOf('uint16', 'zyx', [2, 3, 5], noise(30));

const BINARY = Object.entries({
  npy: npyFile('>i2', '3, 4', noise(24), true),
  png: await picture().png().toBuffer(),
  'palette PNG': await picture().png({ palette: true }).toBuffer(),
  jpeg: await picture().jpeg().toBuffer(),
  webp: await picture().webp().toBuffer(),
  gif: await picture().gif().toBuffer(),
  avif: await picture().avif({ effort: 0 }).toBuffer(),
  'TIFF stack': await write('tiff', stack),
  'LZW TIFF': await picture().tiff({ compression: 'lzw' }).toBuffer(),
  'tiled TIFF': await picture().tiff({ compression: 'packbits', tile: true, tileWidth: 16, tileHeight: 16 }).toBuffer(),
  'JPEG TIFF': await picture().tiff({ compression: 'jpeg' }).toBuffer(),
  'palette TIFF': tiffFile([
    { tags: { 256: 4, 257: 2, 258: 2, 262: 3, 274: 6, 320: [...noise(12)] }, blocks: [[27, 228]] },
  ]),
  bmp: bmpFile({ width: 4, height: 2, bits: 16, compression: 3, table: [0xf800, 0x7e0, 0x1f] }, [...noise(16)]),
  'BMP with runs': bmpFile(
    { width: 3, height: 2, bits: 8, compression: 1, table: [1, 2] },
    [3, 1, 0, 0, 0, 3, 1, 0, 1, 0, 0, 1],
  ),
  pnm: Buffer.concat([Buffer.from('P6\n3 2\n65535\n'), noise(36)]),
});
const TEXT = Object.entries({
  table: Buffer.from('sep=;\nTitle\n"a";b\r\n1,5;NA\n# note\n"2";1.000,5\n'),
  'UTF-16 table': Buffer.from('\ufeffa\tb\n1\t2\n', 'utf16le'),
  json: Buffer.from('{"dtype":"int64","shape":[2,2],"axes":"yx","data":[[1,-2],[true,9007199254740993]]}'),
  'long JSON': Buffer.from(JSON.stringify(Array.from({ length: 150 }, (_, i) => [i, 'NaN', 0.5]))),
  'JSON with a file': Buffer.from(JSON.stringify({ file: npyFile('|u1', '2,', [1, 2]).toString('base64') })),
  'text PNM': Buffer.from('P2\n# note\n2 2\n15\n1 2\n3 4\n'),
});

test.each(BINARY)('a cut-off %s is refused, never read in part', async (_, file) => {
  const whole = await read(file);
  for (let length = 20; length < file.length; length += Math.ceil((file.length - length) / 40)) {
    const outcome = await read(file.subarray(0, length)).then(
      ({ values }) => values,
      ({ status }) => status,
    );
    // A file may end in bytes that no sample depends on.
    expect([422, whole.values], `${length} bytes`).toContainEqual(outcome);
  }
});

test.each([...BINARY, ...TEXT])('a mangled %s gives an array or a 4xx', (_, file) => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 255, ...Buffer.from('",;[]{}\n-.e9')));
  const edits = fc.array(fc.tuple(fc.nat(file.length - 1), byte), { maxLength: 4 });
  return fc.assert(
    fc.asyncProperty(edits, fc.option(fc.nat(file.length), { freq: 2 }), async (changes, length) => {
      const mangled = Buffer.from(file);
      for (const [at, value] of changes) mangled[at] = value;
      const outcome = await read(mangled.subarray(0, length ?? undefined), { limit: 2 ** 20 }).catch((error) => error);
      if (outcome instanceof Problem) expect(Math.floor(outcome.status / 100)).toBe(4);
      else if (outcome instanceof Error) throw outcome;
      else expect(outcome.data.length).toBe(outcome.shape.reduce((a, b) => a * b));
    }),
    SEEDED,
  );
});

describe('a header that promises too much is a 413', () => {
  const jpeg = Buffer.from(Object.fromEntries(BINARY).jpeg);
  const frameAt = jpeg.indexOf('ffc0', 0, 'hex');

  test.each([
    ['npy', npyFile('<f8', '90000, 90000', [])],
    ['PNG', pngFile({ width: 90_000, height: 90_000 }, [])],
    ['JPEG', jpeg.fill(0xea, frameAt + 5, frameAt + 9)],
    ['TIFF', tiffFile([{ tags: { 256: 90_000, 257: 90_000, 258: 8, 259: 8 }, blocks: [[0]] }])],
    ['BMP', bmpFile({ width: 90_000, height: 90_000, bits: 24 }, [])],
    ['PNM', 'P5 90000 90000 255 '],
    ['JSON', '{"base64":"","dtype":"float64","shape":[90000,90000]}'],
  ])('%s', async (_, file) => {
    await expect(read(file)).rejects.toMatchObject(refusal(413));
  });
});

test.each([
  ['SVG', '\ufeff<?xml version="1.0"?>\n<!-- a drawing -->\n<svg width="1" height="1"/>'],
  ['SVGZ', gzipSync('<svg/>')],
  ['HEIC', Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic')],
  ['xlsx', Buffer.from('PK\x03\x04')],
  ['unknown format', Uint8Array.of(1, 2, 3, 4)],
  ['empty', ''],
])('refuses %s by name', async (name, file) => {
  await expect(read(file)).rejects.toMatchObject(refusal(415, name));
});

test('JSON under a comment is reported as JSON', async () => {
  await expect(read('// the kernel\n[[1, 2]]')).rejects.toMatchObject(refusal(400, 'not valid JSON', '// the kernel'));
});
