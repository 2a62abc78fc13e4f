/** A Redis of its own on loopback, that persists as the one in docker-compose.yml does. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';

export interface RedisServer {
  readonly url: string;
  cpuMs(): Promise<number>;
  storedBytes(): Promise<number>;
}

async function freePort(): Promise<number> {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export async function withRedis<Result>(use: (server: RedisServer) => Promise<Result>): Promise<Result> {
  const port = await freePort();
  const dir = mkdtempSync(join(tmpdir(), 'graticule-bench-'));
  const options = { port, dir, bind: '127.0.0.1', appendonly: 'yes', appendfsync: 'always', save: '' };
  const args = Object.entries(options).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  const child = spawn('redis-server', args, { stdio: 'ignore' });
  const closed = new Promise((resolve) => child.once('close', resolve));
  const kill = (): void => void child.kill('SIGKILL');
  process.once('exit', kill);
  const url = `redis://127.0.0.1:${port}`;
  const client = new Redis(url, { lazyConnect: true, retryStrategy: () => 200 }).on('error', () => {});

  async function total(section: string, ...names: string[]): Promise<number> {
    const info = await client.info(section);
    return names.reduce((sum, name) => sum + Number(new RegExp(`^${name}:(.*)`, 'm').exec(info)?.[1]), 0);
  }
  try {
    await once(child, 'spawn');
    await client.ping();
    return await use({
      url,
      cpuMs: async () => 1000 * (await total('cpu', 'used_cpu_sys', 'used_cpu_user')),
      storedBytes: () => total('memory', 'used_memory_dataset'),
    });
  } finally {
    client.disconnect();
    kill();
    await closed;
    process.off('exit', kill);
    rmSync(dir, { recursive: true, force: true });
  }
}
