import { randomBytes } from 'node:crypto';
import { unzipSync } from 'fflate';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { fileHeaders } from '../../src/call/reply-headers.js';
import { npyFile } from '../support/npy.js';
import { type TestService, bytesOfReply, formOf, startService } from '../support/service.js';

let service: TestService;
beforeAll(async () => void (service = await startService()));
afterAll(() => service.close());

const SAMPLES = Uint8Array.of(1, 2, 3, 4, 5, 6);
const picture = () => sharp(SAMPLES, { raw: { width: 3, height: 2, channels: 1 } }).toColourspace('b-w');
const BODIES = {
  json: { image: { dtype: 'uint8', shape: [2, 3], data: [...SAMPLES] } },
  npy: npyFile('|u1', [2, 3], SAMPLES),
  csv: '1,2,3\n4,5,6\n',
  png: await picture().png().toBuffer(),
  jpeg: await picture().jpeg().toBuffer(),
  tiff: await picture().tiff({ compression: 'deflate' }).toBuffer(),
};

describe('the format', () => {
  it.each([
    ['convert', 'json', '*/*', 'application/json'],
    ['convert', 'npy', '*/*', 'application/x-npy'],
    ['convert', 'csv', '*/*', 'text/csv; charset=utf-8'],
    ['convert', 'tiff', '*/*', 'image/tiff'],
    ['convert', 'jpeg', '*/*', 'image/png'],
    ['convert?dtype=float32', 'png', '*/*', 'image/tiff'],
    ['convert?preview=viridis', 'csv', '*/*', 'image/png'],
    ['convert?encoding=base64', 'png', '*/*', 'application/json'],
    ['convert?format=TIFF', 'json', 'image/png', 'image/tiff'],
    ['convert', 'json', 'image/png', 'image/png'],
    ['convert', 'png', 'application/json, text/plain, */*', 'application/json'],
    ['convert', 'png', 'image/png;q=0.5, text/csv', 'text/csv; charset=utf-8'],
    ['convert', 'csv', 'image/png, image/tiff;q=0.1', 'image/tiff'],
    ['convert', 'csv', 'image/*', 'image/tiff'],
    ['convert', 'npy', 'application/octet-stream', 'application/x-npy'],
    ['convert', 'png', 'text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2', 'image/png'],
    ['inspect', 'png', 'image/png', 'application/json'],
    ['split?groups=0,1', 'png', '*/*', 'application/json'],
    ['split?groups=0,1&output=1', 'png', '*/*', 'image/png'],
  ])('of %s for %s under Accept: %s is %s', async (target, body, accept, type) => {
    const response = await service.post(target, BODIES[body], { headers: { accept } });
    expect([response.status, response.headers.get('content-type')]).toEqual([200, type]);
  });

  it('is in kind for a part too', async () => {
    expect((await service.post('convert', formOf(['image', BODIES.png]))).headers.get('content-type')).toBe(
      'image/png',
    );
  });

  it('never narrows silently', async () => {
    for (const [query, headers] of [
      ['?format=png', {}],
      ['', { accept: 'image/png' }],
    ]) {
      const problem = await service.call(`convert${query}`, BODIES.csv, { headers });
      expect(problem).toMatchObject({ status: 422, code: 'format-mismatch', detail: expect.stringContaining('tiff') });
    }
  });
});

describe('a file', () => {
  it('is described by its headers', async () => {
    const { headers } = await service.post('convert?dtype=uint16', BODIES.png);
    expect(Object.fromEntries(headers)).toMatchObject({
      'graticule-shape': '2,3',
      'graticule-axes': 'yx',
      'graticule-dtype': 'uint16',
      'server-timing': expect.stringMatching(
        /^queue;dur=\d+\.\d{3}, decode;dur=\d+\.\d{3}, compute;dur=\d+\.\d{3}, encode;dur=\d+\.\d{3}$/,
      ),
    });
  });

  it('holds the array that output names, and npz holds them all', async () => {
    expect(await (await service.post('split?groups=0,1&output=1', BODIES.csv)).text()).toBe('4,5,6\n');
    const archive = await bytesOfReply(await service.post('split?groups=0,1&format=npz', BODIES.csv));
    expect(Object.keys(unzipSync(archive))).toEqual(['0.npy', '1.npy']);
    expect(await service.call('split?groups=0,1&output=2', BODIES.csv)).toMatchObject({ status: 400, field: 'output' });
    expect(await service.call('split?groups=0,1&format=csv', BODIES.csv)).toMatchObject({
      status: 422,
      field: 'format',
    });
  });

  it('warns of the arrays that it leaves out', async () => {
    const { headers } = await service.post('select?indices=0', formOf(['image', BODIES.npy], ['inputs.time', [1, 2]]));
    expect(headers.get('graticule-warning')).toContain('"time"');
  });

  it("keeps users' text from breaking the warning header", () => {
    const header = fileHeaders('csv', undefined, ['a\r\nSet-Cookie: 日', 'b'.repeat(9000)])['graticule-warning'];
    expect(header).toMatch(/^a\\u000d\\u000aSet-Cookie: \\u65e5 b{1,2000}\.\.\.$/);
  });
});

it.each(['png', 'tiff', 'webp', 'npy', 'csv', 'json'])(
  'sends a large %s reply whole, time after time',
  async (format) => {
    const samples = randomBytes(500 * 400);
    for (let round = 0; round < 2; round++) {
      const file = await bytesOfReply(
        await service.post(`convert?format=${format}`, npyFile('|u1', [500, 400], samples)),
      );
      const body = format === 'json' ? { image: JSON.parse(file.toString()).result } : file;
      const back = await bytesOfReply(await service.post('convert?format=npy&dtype=uint8&channels=0', body));
      expect(back.subarray(128).equals(samples)).toBe(true);
    }
  },
);

it('previews every array of a JSON reply', async () => {
  const { result } = await service.call('convert', { image: [[-1, 0, 3]], preview: 'gray' });
  expect(result).toMatchObject({ dtype: 'uint8', data: [[0, 64, 255]] });
});
