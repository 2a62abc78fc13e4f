/** Times `/healthz` from a process of its own, so that the work of making the load is not counted as the service's. */
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'undici';

const PAUSE_MS = 10;
const [url, durationMs] = process.argv.slice(2);
const client = new Client(url);

async function latencyMs(): Promise<number> {
  const start = performance.now();
  const { statusCode, body } = await client.request({ method: 'GET', path: '/healthz' });
  await body.dump();
  if (statusCode !== 200) throw new Error(`/healthz answered ${statusCode}`);
  return performance.now() - start;
}

// The first request pays for loading the client.
await latencyMs();
const latencies: number[] = [];
for (const end = performance.now() + Number(durationMs); performance.now() < end; await sleep(PAUSE_MS)) {
  latencies.push(await latencyMs());
}
await client.close();
console.log(JSON.stringify(latencies));
