import { describe, expect, it } from 'vitest';
import { startRigged } from '../workers/rigged-service.js';
import { jobsAt, problemOf } from './client.js';
import { jobContract, noise } from './contract.js';

describe('jobs inside the process', () => jobContract(async () => ({})));

describe('their share of memory', () => {
  async function start() {
    const service = await startRigged({ GRATICULE_MEMORY_BYTES: 1_000_000 });
    const jobs = jobsAt(service.url);
    const run = async (act: string, size: number) => jobs.ended(await jobs.submit('inspect?format=npy', { act, size }));
    return { ...service, jobs, run };
  }

  it('counts kept results, and leaves half of the budget to direct calls', async () => {
    const { jobs, run, act, reaches } = await start();
    const kept = await run('zeroed', 400_000);
    await reaches({ reservedBytes: 400_128 });

    const refusal = await problemOf(await jobs.post('convert', noise(200_000)), 503, 'overloaded');
    expect(refusal.detail).toContain('GRATICULE_MEMORY_BYTES');
    expect((await run('zeroed', 200_000)).error).toMatchObject({
      status: 503,
      detail: expect.stringContaining('Delete'),
    });
    expect(await act('soil', { size: 500_000 })).toEqual({});

    await jobs.cancel(kept.id);
    expect((await run('zeroed', 200_000)).state).toBe('done');
  });

  it('lets a lone job keep more, and does not wait for memory that only kept results hold', async () => {
    const { jobs, run } = await start();
    const large = await run('zeroed', 800_000);
    expect(large.state).toBe('done');
    await jobs.cancel(large.id);

    await run('zeroed', 400_000);
    expect((await run('zeroed', 800_000)).error).toMatchObject({ code: 'overloaded' });
  });

  it('does not let jobs without a result pile up', async () => {
    const { url } = await startRigged({ GRATICULE_MEMORY_BYTES: 50_000 });
    const statuses: number[] = [];
    while (statuses.length < 20) statuses.push((await jobsAt(url).post('convert', {})).status);
    expect([statuses[0], statuses[19]]).toEqual([202, 503]);
  });
});

it('does not hold up a shutdown for a job that would be forgotten', async () => {
  const { url, arrivals, stop, pool } = await startRigged();
  await jobsAt(url).submit('inspect', { act: 'hold' });
  await arrivals(1);
  await stop();
  expect(pool.status).toMatchObject({ ready: 0, reservedBytes: 0 });
});
