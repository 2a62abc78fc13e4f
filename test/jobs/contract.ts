import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { CHUNK_BYTES } from '../../src/jobs/chunks.js';
import { OPERATIONS } from '../../src/operations/registry.js';
import { npyFile } from '../support/npy.js';
import { bytesOfReply, formOf, startService } from '../support/service.js';
import { eventually, startRigged } from '../workers/rigged-service.js';
import { jobsAt, problemOf } from './client.js';

const HOLD = { act: 'hold' };
export const noise = (length: number) => npyFile('|u1', [length], randomBytes(length));

async function essenceOf(response) {
  const headers = [...response.headers].filter(([name]) => /^(content|graticule)-/.test(name));
  return { status: response.status, headers, body: (await bytesOfReply(response)).toString('base64') };
}

/** What every back end must do. `backEnd` gives the settings that choose one, empty, for a single test. */
export function jobContract(backEnd: () => Promise<object>) {
  async function rigged(settings = {}) {
    const service = await startRigged({ ...(await backEnd()), ...settings });
    return { ...service, jobs: jobsAt(service.url) };
  }

  async function real() {
    const service = await startService({ ...(await backEnd()) });
    onTestFinished(service.close);
    const jobs = jobsAt(service.url);
    async function expectSameReply(target: string, body, init?) {
      const id = await jobs.submit(target, body, init);
      const job = await jobs.ended(id);
      const direct = await essenceOf(await service.post(target, body, init));
      expect(await essenceOf(await jobs.result(id)), target).toEqual(direct);
      return job;
    }
    return { ...service, jobs, expectSameReply };
  }

  it("gives the direct call's reply for the example of every operation", async () => {
    const { expectSameReply } = await real();
    for (const [name, { example }] of OPERATIONS) {
      expect(await expectSameReply(name, example.request)).toMatchObject({ state: 'done', progress: 1 });
    }
  });

  it('gives the same bytes for files, parts, queries and Accept, and across chunks', async () => {
    const { expectSameReply } = await real();
    const picture = npyFile('<u2', [700, 900], randomBytes(2 * 700 * 900));
    const calls: [string, any, any?][] = [
      ['convert?format=png&roi=1,2,300,400', picture],
      ['convert', picture, { headers: { accept: 'image/tiff' } }],
      ['convert?dtype=float32', formOf(['scale', 0.5], ['image', picture])],
      ...[-1, 0, 1].map((extra): [string, any] => ['convert', noise(2 * CHUNK_BYTES - 128 + extra)]),
    ];
    for (const call of calls) expect((await expectSameReply(...call)).state).toBe('done');
  });

  it("fails with the direct call's problem", async () => {
    const { expectSameReply, call } = await real();
    for (const body of [{ image: [1], scael: 2 }, Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), Buffer.alloc(0)]) {
      expect(await expectSameReply('convert', body)).toMatchObject({
        state: 'failed',
        error: await call('convert', body),
      });
    }
  });

  it('goes from queued through running to done, with progress, and has no result until then', async () => {
    const { jobs, open, request, metrics, logLines } = await rigged();
    const first = await jobs.submit('inspect', HOLD);
    await jobs.reaches(first, { state: 'running', progress: 0.5 });

    const response = await jobs.post('inspect', {}, { headers: { 'x-request-id': 'second' } });
    const { id }: any = await response.json();
    const polled = await request(response.headers.get('location')!);
    expect(polled.headers.get('cache-control')).toBe('no-store');
    expect(await polled.json()).toEqual({ id, operation: 'inspect', state: 'queued', progress: 0 });
    expect(await metrics()).toContain('graticule_jobs_waiting 1');
    for (const unfinished of [first, id]) await problemOf(await jobs.result(unfinished), 409, 'job-not-finished');

    open();
    await jobs.reaches(id, { state: 'done', progress: 1 });
    expect((await jobs.result(id)).headers.get('server-timing')).toMatch(/queue;.*compute;/);
    expect((await jobs.result(id)).status).toBe(200);
    await eventually(async () => expect(await metrics()).toContain('jobs_total{operation="inspect",state="done"} 2'));
    expect(logLines.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ reqId: 'second', jobId: id, state: 'done' }),
    );
  });

  it.each(['hold', 'spin'])('cancels a waiting job, and a running one that does "%s"', async (act) => {
    const { jobs, arrivals, reaches, metrics } = await rigged();
    const [running, waiting] = [await jobs.submit('inspect', { act }), await jobs.submit('inspect', HOLD)];
    await arrivals(1);
    for (const id of [waiting, running]) {
      expect(await (await jobs.cancel(id)).json()).toMatchObject({ id, state: 'cancelled' });
      for (const response of [jobs.request(id), jobs.result(id), jobs.cancel(id)]) {
        await problemOf(await response, 404, 'unknown-job');
      }
    }
    await reaches({ busy: 0, queued: 0, reservedBytes: 0 });
    expect(await metrics()).toContain('graticule_jobs_waiting 0');
    expect((await jobs.ended(await jobs.submit('inspect', {}))).state).toBe('done');
  });

  it('forgets a finished job when it is deleted', async () => {
    const { jobs, reaches } = await rigged();
    const id = await jobs.submit('convert', noise(100_000));
    await jobs.ended(id);
    expect(await (await jobs.cancel(id)).json()).toMatchObject({ state: 'done' });
    await problemOf(await jobs.result(id), 404, 'unknown-job');
    await reaches({ reservedBytes: 0 });
  });

  it('expires jobs that have ended, and no others', async () => {
    const { jobs, reaches, open } = await rigged({ GRATICULE_WORKERS: 3, GRATICULE_JOB_TTL_MS: 200 });
    const held = await jobs.submit('inspect', HOLD);
    for (const id of [await jobs.submit('convert', noise(100_000)), await jobs.submit('convert', {})]) {
      await jobs.reaches(id, { code: 'unknown-job', detail: expect.stringContaining('GRATICULE_JOB_TTL_MS') });
    }
    await jobs.reaches(held, { state: 'running' });
    open();
    await jobs.reaches(held, { code: 'unknown-job' });
    await reaches({ reservedBytes: 0 });
  });

  it('holds a job to its own time limit', async () => {
    const { jobs, reaches } = await rigged({ GRATICULE_TIMEOUT_MS: 1, GRATICULE_JOB_TIMEOUT_MS: 200 });
    const id = await jobs.submit('inspect', HOLD);
    expect((await jobs.ended(id)).error.detail).toContain('GRATICULE_JOB_TIMEOUT_MS');
    await problemOf(await jobs.result(id), 504, 'timeout');
    await reaches({ busy: 0, reservedBytes: 0 });
  });

  it('refuses what it cannot take, naming the setting', async () => {
    const { jobs, arrivals, open } = await rigged({ GRATICULE_MAX_QUEUE: 2, GRATICULE_MAX_BODY_BYTES: 1000 });
    expect((await problemOf(await jobs.post('convret', {}), 404, 'unknown-operation')).detail).toContain('convert');
    await jobs.submit('inspect', HOLD);
    await arrivals(1);

    const burst = await Promise.all(Array.from({ length: 8 }, () => jobs.post('inspect', {})));
    const accepted = burst.filter(({ status }) => status === 202);
    expect(accepted).toHaveLength(2);
    for (const refused of burst.filter((response) => !accepted.includes(response))) {
      expect((await problemOf(refused, 503, 'overloaded')).detail).toContain('GRATICULE_MAX_QUEUE');
    }
    const tooLarge = await problemOf(await jobs.post('convert', noise(2000)), 413, 'limit-exceeded');
    expect(tooLarge.detail).toContain('GRATICULE_MAX_BODY_BYTES');

    open();
    for (const response of accepted) await jobs.reaches(((await response.json()) as any).id, { state: 'done' });
  });

  it('shows a job only to the key that made it', async () => {
    const { url, jobs } = await rigged({ GRATICULE_API_KEYS: 'mine,theirs' });
    const [mine, theirs] = [jobsAt(url, 'mine'), jobsAt(url, 'theirs')];
    const id = await mine.submit('inspect', {});
    expect(id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[\da-f]{4}-[\da-f]{12}$/);
    await mine.ended(id);
    for (const ask of ['request', 'result', 'cancel']) {
      await problemOf(await jobs[ask](id), 401, 'unauthorized');
      await problemOf(await theirs[ask](id), 404, 'unknown-job');
      for (const other of [randomUUID(), 'wait', '%00*']) await problemOf(await mine[ask](other), 404, 'unknown-job');
    }
    expect((await mine.result(id)).status).toBe(200);
  });

  it.each([1, 2])('leaves a thread for direct calls with %i workers', async (workers) => {
    const { jobs, arrivals, act } = await rigged({ GRATICULE_WORKERS: workers });
    for (let count = 0; count < 3; count++) await jobs.submit('inspect', HOLD);
    await arrivals(1);
    expect(await act('nothing')).toHaveProperty('threadId');
  });

  it('waits for memory that a direct call holds, but not for more than there is', async () => {
    const { jobs, post, arrivals, open } = await rigged({ GRATICULE_MEMORY_BYTES: 1_000_000 });
    const direct = post('inspect?act=hold', noise(700_000));
    await arrivals(1);
    const id = await jobs.submit('inspect', { act: 'soil', size: 600_000 });
    await jobs.reaches(id, { state: 'running' });
    await new Promise((resolve) => setTimeout(resolve, 300));
    open();
    expect((await direct).status).toBe(200);
    expect((await jobs.ended(id)).state).toBe('done');

    const greedy = ['inspect?act=soil&size=800000', noise(300_000)] as const;
    const { error } = await jobs.ended(await jobs.submit(...greedy));
    expect(error).toEqual({ ...((await (await post(...greedy)).json()) as object), status: 413 });
  });

  it.each([
    ['exit', 'worker-failed'],
    ['throw', 'internal'],
  ])('fails a job that does "%s" alone, and logs the cause', async (act, code) => {
    const { jobs, logLines } = await rigged();
    const job = await jobs.ended(await jobs.submit('inspect', { act }));
    expect(job.error).toMatchObject({ status: 500, code });
    expect(JSON.stringify(job)).not.toContain('secret');
    await eventually(() => expect(logLines.join('')).toMatch(/"level":50.*"jobId".*"stack"/));
    expect((await jobs.ended(await jobs.submit('inspect', {}))).state).toBe('done');
  });

  it('keeps nothing of an upload that is broken off', async () => {
    const { url, reaches, metrics } = await rigged();
    const upload = httpRequest(`${url}/v1/jobs/convert`, { method: 'POST', headers: { 'content-length': 2000 } });
    upload.on('error', () => {}).write(Buffer.alloc(1000));
    await reaches({ reservedBytes: 1000 });
    upload.destroy();
    await reaches({ reservedBytes: 0 });
    expect(await metrics()).toContain('graticule_jobs_waiting 0');
  });

  it('cuts a download short when its job is deleted, and survives one that is abandoned', async () => {
    const { url, jobs } = await rigged();
    const id = await jobs.submit('inspect?format=npy', { act: 'zeroed', size: 64 * 2 ** 20 });
    await jobs.ended(id);
    const download = async () => (await once(httpRequest(`${url}/v1/jobs/${id}/result`).end(), 'response'))[0];
    (await download()).destroy();
    const unread = await download();
    await jobs.cancel(id);
    await expect(once(unread.resume(), 'end')).rejects.toThrow('aborted');
  });
}
