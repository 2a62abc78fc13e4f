import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { writeNpyHeader } from '../../src/codecs/npy/header.js';
import { withSubject } from './subject.js';

export interface Finding {
  readonly figures: string;
  readonly goal: string;
  readonly met: boolean;
}

/** `effort` scales a trial's length; 1 is the full one. */
export type Trial = (effort: number) => Promise<Finding>;

const WORKERS = Math.min(availableParallelism(), 4);
const SETTINGS = { GRATICULE_WORKERS: String(WORKERS) };
const USUAL_SIDE = 2048;

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
const quantile = (values: readonly number[], fraction: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(fraction * values.length))];
const noise = (side: number): Buffer =>
  Buffer.concat([writeNpyHeader({ dtype: 'uint8', shape: [side, side] }), randomBytes(side * side)]);

function jsonMatrix(rows: number, columns: number): Buffer {
  const row = `[${Array.from({ length: columns }, () => (Math.random() * 1000).toFixed(5))}]`;
  return Buffer.from(`{"image": [${Array(rows).fill(row)}]}`);
}

/** How many replies had each status. */
class Tally extends Map<number, number> {
  /** Has `clients` clients send one request after another while `goOn` holds. */
  async load(clients: number, goOn: () => boolean, send: () => Promise<number>): Promise<void> {
    const client = async (): Promise<void> => {
      while (goOn()) {
        const status = await send();
        this.set(status, (this.get(status) ?? 0) + 1);
      }
    };
    await Promise.all(Array.from({ length: clients }, client));
  }

  hasOnly(...statuses: number[]): boolean {
    return this.size === statuses.length && statuses.every((status) => this.has(status));
  }

  override toString(): string {
    return [...this].map(([status, count]) => `${count} × ${status || 'no reply'}`).join(', ');
  }
}

const probesUnderLoad: Trial = (effort) =>
  withSubject(SETTINGS, async ({ url, post }) => {
    const [picture, matrix] = [noise(USUAL_SIDE), jsonMatrix(2020, 2000)];
    const probe = fileURLToPath(new URL('probe.ts', import.meta.url));
    const tally = new Tally();
    let probing = true;
    const load = Promise.all([
      tally.load(
        WORKERS + 1,
        () => probing,
        () => post('median?size=15', picture),
      ),
      tally.load(
        2,
        () => probing,
        () => post('statistics', matrix),
      ),
    ]);
    const { stdout } = await promisify(execFile)(process.execPath, [
      '--import',
      'tsx',
      probe,
      url,
      String(20_000 * effort),
    ]).finally(() => (probing = false));
    await load;
    const latencies = JSON.parse(stdout) as number[];
    const [median, high, worst] = [0.5, 0.99, 1].map((fraction) => quantile(latencies, fraction));
    return {
      figures: `median ${median.toFixed(1)} ms, 99th percentile ${high.toFixed(1)} ms, worst ${worst.toFixed(1)} ms of ${latencies.length} probes, beside ${megabytes(matrix.length)} JSON bodies (${tally})`,
      goal: 'under 50 ms at the 99th percentile',
      met: high < 50 && tally.hasOnly(200),
    };
  });

const levelMemory: Trial = (effort) =>
  withSubject(SETTINGS, async ({ post, metric, residentBytes }) => {
    const raw = { width: 256, height: 256, channels: 3 } as const;
    const png = await sharp(randomBytes(256 * 256 * 3), { raw })
      .png()
      .toBuffer();
    const steps = JSON.stringify([{ operation: 'median' }, { operation: 'statistics' }]);
    const mix: [string, Uint8Array | string][] = [
      ['integral', '{"image": [[1,2],[3,4]]}'],
      ['statistics', jsonMatrix(100, 100)],
      ['median?size=5', png],
      ['convert?dtype=float32', 'a,b\n1,2\n3,4\n'],
      [`pipeline?steps=${encodeURIComponent(steps)}`, noise(300)],
      ['for-each?operation=statistics&width=50', noise(400)],
      ['median?sise=3', noise(64)],
      ['inspect', png.subarray(0, 5000)],
      ...[200, 700, 1100].map((side): [string, Buffer] => ['median', noise(side)]),
    ];
    const tally = new Tally();
    const resident: number[] = [];
    const [stages, perStage] = [20, Math.ceil(500 * effort)];
    for (let sent = 0; resident.length < stages; resident.push(await residentBytes())) {
      const end = sent + perStage;
      await tally.load(
        2 * WORKERS,
        () => sent < end,
        () => post(...mix[sent++ % mix.length]),
      );
    }
    // The first quarter warms the compilers and fills the pools.
    const [early, late] = [resident.slice(5, 10), resident.slice(15)].map((part) => quantile(part, 0.5));
    const reserved = await metric('graticule_reserved_bytes');
    return {
      figures: `${megabytes(early)} in the second quarter of ${stages * perStage} requests and ${megabytes(late)} in the last, ${reserved} bytes still reserved (${tally})`,
      goal: 'growth under 10%, and nothing reserved',
      met: late < 1.1 * early && reserved === 0 && tally.hasOnly(200, 400, 422),
    };
  });

const QUEUE = 8;

const overload: Trial = (effort) =>
  withSubject({ ...SETTINGS, GRATICULE_MAX_QUEUE: String(QUEUE) }, async ({ post }) => {
    const [picture, clients, tally] = [noise(1024), 4 * (WORKERS + QUEUE), new Tally()];
    const end = performance.now() + 10_000 * effort;
    const send = async (): Promise<number> => {
      const status = await post('median?size=15', picture);
      if (status === 503) await sleep(50);
      return status;
    };
    await tally.load(clients, () => performance.now() < end, send);
    return {
      figures: `${clients} clients for ${WORKERS} workers and a queue of ${QUEUE}: ${tally}`,
      goal: 'only 200 and 503',
      met: tally.hasOnly(200, 503),
    };
  });

/** The median time of a request, and the most memory seen over idle, in a fresh service. */
function costOf(side: number, repeats: number): Promise<{ ms: number; bytes: number }> {
  return withSubject(SETTINGS, async ({ post, residentBytes }) => {
    const picture = noise(side);
    const idle = await residentBytes();
    const [times, sizes]: number[][] = [[], []];
    for (let repeat = 0; repeat < repeats; repeat++) {
      const start = performance.now();
      const status = await post('median?size=15', picture);
      if (status !== 200) throw new Error(`A picture of ${side}² was answered with ${status}`);
      times.push(performance.now() - start);
      // Buffers stay in their pools for some seconds, so this is still the request's peak.
      sizes.push((await residentBytes()) - idle);
    }
    return { ms: quantile(times, 0.5), bytes: Math.max(...sizes) };
  });
}

const largePictures: Trial = async (effort) => {
  const repeats = Math.ceil(9 * effort);
  const usual = await costOf(USUAL_SIDE, repeats);
  const large = await costOf(Math.round(USUAL_SIDE * Math.sqrt(10)), repeats);
  const [slower, larger] = [large.ms / usual.ms, large.bytes / usual.bytes];
  return {
    figures: `time ${usual.ms.toFixed(0)} → ${large.ms.toFixed(0)} ms (${slower.toFixed(1)} times), memory over idle ${megabytes(usual.bytes)} → ${megabytes(large.bytes)} (${larger.toFixed(1)} times)`,
    goal: 'at most 10 times each, with 10% for the noise of timing',
    met: slower <= 11 && larger <= 10,
  };
};

export const TRIALS: Readonly<Record<string, Trial>> = {
  '/healthz while every worker is busy': probesUnderLoad,
  'Memory over mixed requests': levelMemory,
  'Four times capacity': overload,
  'Ten times the usual picture': largePictures,
};
