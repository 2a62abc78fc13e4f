/** The service under load: a process of its own on loopback. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Pool } from 'undici';
import { packagePath } from '../../src/package-root.js';

export interface Subject {
  readonly url: string;
  readonly pid: number;
  /** Posts to `/v1/<target>`, reads the whole reply, and returns its status; 0 if the connection failed. */
  post(target: string, body: Uint8Array | string): Promise<number>;
  metric(name: string): Promise<number>;
  residentBytes(): Promise<number>;
}

async function addressIn(output: NodeJS.ReadableStream): Promise<string> {
  const said: string[] = [];
  for await (const line of createInterface(output)) {
    const address = /(?:listening|metrics are) at (\S+)/.exec(line)?.[1];
    if (address) return address;
    said.push(line);
  }
  throw new Error(`The service did not start:\n${said.join('\n')}`);
}

/** Starts a fresh service for `use`, and stops it afterwards. */
export async function withSubject<Result>(
  settings: Readonly<Record<string, string>>,
  use: (subject: Subject) => Promise<Result>,
): Promise<Result> {
  const child = spawn(process.execPath, [packagePath('dist', 'src', 'main.js')], {
    env: { HOST: '127.0.0.1', PORT: '0', ...settings },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');
  const kill = (): void => void child.kill('SIGKILL');
  process.once('exit', kill);
  const url = await addressIn(child.stderr);
  child.stderr.pipe(process.stderr);
  const client = new Pool(url);

  async function post(target: string, body: Uint8Array | string): Promise<number> {
    try {
      const response = await client.request({ method: 'POST', path: `/v1/${target}`, body });
      await once(response.body.resume(), 'end');
      return response.statusCode;
    } catch {
      return 0;
    }
  }
  async function metric(name: string): Promise<number> {
    const text = await (await client.request({ method: 'GET', path: '/metrics' })).body.text();
    return Number(new RegExp(`^${name} (.*)$`, 'm').exec(text)?.[1]);
  }

  try {
    return await use({
      url,
      pid: Number(child.pid),
      post,
      metric,
      residentBytes: () => metric('process_resident_memory_bytes'),
    });
  } finally {
    await client.destroy();
    child.kill('SIGTERM');
    await exited;
    process.off('exit', kill);
  }
}
