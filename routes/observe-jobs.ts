/** What an operator sees of jobs: a log line when each ends, and their part of `/metrics`. */
import type { FastifyBaseLogger } from 'fastify';
import { Counter, Gauge, type Registry } from 'prom-client';
import type { JobEnding, JobQueue } from '../src/jobs/queue.js';

export function jobEndObserver(log: FastifyBaseLogger, registry: Registry): (ending: JobEnding) => void {
  const ended = new Counter({
    name: 'graticule_jobs_total',
    help: 'Jobs that this process brought to an end.',
    labelNames: ['operation', 'state'],
    registers: [registry],
  });
  return ({ id, operation, requestId, problem }) => {
    const state = problem ? 'failed' : 'done';
    ended.inc({ operation, state });
    const line = { reqId: requestId, jobId: id, operation, state, code: problem?.code };
    if (problem?.status === 500) log.error({ ...line, err: problem.cause }, 'job');
    else log.info(line, 'job');
  };
}

export function observeJobQueue(jobs: JobQueue, registry: Registry): void {
  const waiting: Gauge = new Gauge({
    name: 'graticule_jobs_waiting',
    help: 'Jobs that are waiting for a worker; with Redis, in the whole cluster. NaN while Redis is away.',
    registers: [registry],
    collect: async () => waiting.set(await jobs.countWaiting().catch(() => NaN)),
  });
}
