/** Jobs on a real Redis: how throughput grows with worker processes, and what a job costs Redis. */
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { fetch } from 'undici';
import { type RedisServer, withRedis } from './redis-server.js';
import { withSubject } from './soak/subject.js';

const MIB = 2 ** 20;
const [WARM_UP_MS, TRIAL_MS] = [3000, 12_000];
/** Enough that no worker waits for a client. */
const CLIENTS = 6;

export interface JobCosts {
  /** Redis's CPU time to store, hand out, finish, report once, return and delete a tiny job. */
  readonly cpuMsPerJob: number;
  /** On top of that, for each MiB of body or result, in and out again. */
  readonly cpuMsPerMib: number;
  readonly cpuMsPerPoll: number;
  /** Redis's memory for a finished job, apart from its result. */
  readonly bytesPerJob: number;
  readonly bytesPerResultByte: number;
}

function noisePicture(width: number, height: number): Buffer {
  return Buffer.concat([Buffer.from(`P5 ${width} ${height} 65535\n`), randomBytes(2 * width * height)]);
}

async function ask(url: string, method = 'GET', body?: Buffer): Promise<Buffer> {
  const response = await fetch(url, { method, body });
  const bytes = Buffer.from(await response.arrayBuffer());
  if (!response.ok) throw new Error(`${method} ${url} gave ${response.status}: ${bytes}`);
  return bytes;
}

/** Submits a job, waits for it, fetches its result, and returns its address. */
async function runJob(api: string, target: string, body: Buffer, pollMs: number): Promise<string> {
  let job = JSON.parse(`${await ask(`${api}/v1/jobs/${target}`, 'POST', body)}`) as { id: string; state: string };
  const url = `${api}/v1/jobs/${job.id}`;
  while (job.state === 'queued' || job.state === 'running') {
    await sleep(pollMs);
    job = JSON.parse(`${await ask(url)}`) as typeof job;
  }
  await ask(`${url}/result`);
  return url;
}

function withReplica<Result>(redis: RedisServer, role: string, use: (url: string) => Promise<Result>): Promise<Result> {
  const settings = { GRATICULE_REDIS_URL: redis.url, GRATICULE_ROLE: role, GRATICULE_WORKERS: '1' };
  return withSubject(settings, ({ url }) => use(url));
}

/** One API process and one worker process, with a thread each. */
function withCluster<Result>(use: (api: string, redis: RedisServer) => Promise<Result>): Promise<Result> {
  return withRedis((redis) => withReplica(redis, 'api', (api) => withReplica(redis, 'worker', () => use(api, redis))));
}

/** Jobs a second on a 16-bit picture of 512², from the submission to the deletion. */
export function measureJobThroughput(
  target: string,
  pollMs: number,
): Promise<{ oneWorker: number; twoWorkers: number }> {
  const picture = noisePicture(512, 512);
  return withCluster(async (api, redis) => {
    // The start and the end, when some workers have no job, are left out.
    async function trial(): Promise<number> {
      const start = performance.now() + WARM_UP_MS;
      const ends: number[] = [];
      async function client(): Promise<void> {
        while (performance.now() < start + TRIAL_MS) {
          await ask(await runJob(api, `${target}&format=npy`, picture, pollMs), 'DELETE');
          ends.push(performance.now() - start);
        }
      }
      await Promise.all(Array.from({ length: CLIENTS }, client));
      const steady = ends.filter((end) => end >= 0 && end <= TRIAL_MS);
      return (1000 * (steady.length - 1)) / (steady[steady.length - 1] - steady[0]);
    }
    return { oneWorker: await trial(), twoWorkers: await withReplica(redis, 'worker', trial) };
  });
}

export function measureJobCosts(): Promise<JobCosts> {
  return withCluster(async (api, redis) => {
    async function costOf(count: number, work: () => Promise<unknown>): Promise<{ cpuMs: number; bytes: number }> {
      const [cpuMs, bytes] = [await redis.cpuMs(), await redis.storedBytes()];
      for (let index = 0; index < count; index++) await work();
      return { cpuMs: ((await redis.cpuMs()) - cpuMs) / count, bytes: ((await redis.storedBytes()) - bytes) / count };
    }
    const copy = (picture: Buffer): Promise<string> => runJob(api, 'convert?format=npy', picture, 10);
    const [tiny, large] = [noisePicture(1, 1), noisePicture(2048, 2048)];
    const finished = await copy(large);

    const poll = await costOf(300, () => ask(finished));
    const cycle = await costOf(100, async () => ask(await copy(tiny), 'DELETE'));
    const kept = await costOf(100, () => copy(tiny));
    const bulk = await costOf(10, () => copy(large));
    return {
      cpuMsPerJob: cycle.cpuMs,
      cpuMsPerMib: (bulk.cpuMs - kept.cpuMs) / ((2 * large.length) / MIB),
      cpuMsPerPoll: poll.cpuMs,
      // Both trials add as much to BullMQ's log of events, which has a fixed length in the long run.
      bytesPerJob: kept.bytes - cycle.bytes,
      bytesPerResultByte: bulk.bytes / large.length,
    };
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.table(await measureJobCosts());
}
