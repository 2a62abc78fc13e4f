import { fileURLToPath } from 'node:url';
import { setEnvironmentData } from 'node:worker_threads';
import { expect, onTestFinished, vi } from 'vitest';
import { startService } from '../support/service.js';

export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 10 });

/** A service for one test, whose workers can be held at a gate, or made to fail, through `inspect`. */
export async function startRigged(settings = {}) {
  const gate = new Int32Array(new SharedArrayBuffer(8));
  setEnvironmentData('gate', gate);
  const service = await startService(settings, fileURLToPath(new URL('rigged-worker.js', import.meta.url)));
  onTestFinished(service.close);
  return {
    ...service,
    act: (act: string, more = {}, init?) => service.call('inspect', { act, ...more }, init),
    open: () => Atomics.store(gate, 0, 1),
    arrivals: (count: number) => eventually(() => expect(Atomics.load(gate, 1)).toBeGreaterThanOrEqual(count)),
    reaches: (status: object) => eventually(() => expect(service.pool.status).toMatchObject(status)),
    metrics: async () => (await service.request('/metrics')).text(),
  };
}
