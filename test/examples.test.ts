/** Sends the recipes as examples/README.md writes them, and checks the results against what the inputs are known to hold. */
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { blocksOf, scratchCheckout } from './support/guides.js';
import { type TestService, bytesOfReply, formOf, startService } from './support/service.js';

let service: TestService, folder: string;
beforeAll(async () => {
  service = await startService();
  folder = scratchCheckout();
});
afterAll(async () => {
  await service.close();
  rmSync(folder, { recursive: true, force: true });
});

const read = (path: string) => readFileSync(join(folder, path));
const rowsOf = async (file: Buffer): Promise<number[][]> =>
  (await service.call('convert?format=json', file)).result.data;

/** Sends the request that mentions `word`, without needing curl. */
function send(word: string) {
  const { code } = blocksOf('examples/README.md').find(({ code }) => code.includes(word))!;
  const parts = [...code.matchAll(/-F '?(\w+)=[@<]([\w./-]+)/g)].map(([, name, path]) => [name, read(path)]);
  return service.post(/\/v1\/([^' ]+)/.exec(code)![1], formOf(...(parts as [string, Buffer][])));
}

/** The area of each connected white part. It blackens `rows`. */
function areasIn(rows: number[][]) {
  function fill(start: number[]) {
    let area = 0;
    for (const pending = [start]; pending.length > 0;) {
      const [y, x] = pending.pop()!;
      if (!rows[y]?.[x]) continue;
      rows[y][x] = 0;
      area++;
      pending.push([y - 1, x], [y + 1, x], [y, x - 1], [y, x + 1]);
    }
    return area;
  }
  return rows.flatMap((row, y) => row.map((_, x) => fill([y, x]))).filter(Boolean);
}

it('binarises the picture into its 24 coins and nothing else', async () => {
  const mask = await rowsOf(await bytesOfReply(await send('binarise')));
  expect(new Set(mask.flat())).toEqual(new Set([0, 255]));
  const diameters = areasIn(mask).map((area) => 2 * Math.sqrt(area / Math.PI));
  expect(diameters).toHaveLength(24);
  expect(diameters.filter((diameter) => diameter < 33 || diameter > 66)).toEqual([]);
});

it('repairs the hot pixels alone, and measures the disc', async () => {
  const { result, values }: any = await (await send('hot-pixels')).json();
  const before = (await rowsOf(read('examples/generated/frame.pgm'))).flat();
  const after = (await rowsOf(Buffer.from(result.file, 'base64'))).flat();
  expect(result.dtype).toBe('uint16');
  expect(before.filter((sample, i) => sample !== after[i])).toEqual(Array(198).fill(65535));
  expect(Math.max(...after)).toBeLessThanOrEqual(12050);
  expect(Math.abs(values.disc.mean[0] - 12000)).toBeLessThan(3);
});

it('finds the four brackets, and neither plate', async () => {
  const { matches }: any = await (await send('find-template')).json();
  expect(matches.map(({ x, y }) => `${x},${y}`).sort()).toEqual(['10,12', '120,20', '190,90', '60,100']);
});

it('recovers the temperature from under noise, spikes and gaps', async () => {
  const [header, ...readings] = (await (await send('smooth-log')).text()).trim().split(/\r?\n/);
  const errors = readings.map((reading, second) => Math.abs(Number(reading) - 20 - 2 * Math.sin(second / 100)));
  expect([header, errors.length]).toEqual(['temperature', 600]);
  expect(Math.max(...errors)).toBeLessThan(0.2);
});
