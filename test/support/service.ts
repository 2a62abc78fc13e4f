import { Agent, FormData, fetch } from 'undici';
import { createService } from '../../src/app.js';
import { readConfig } from '../../src/config.js';

export type TestService = Awaited<ReturnType<typeof startService>>;

/**
 * A real service on a free loopback port, with two workers unless `settings` says otherwise.
 * Its workers run the code in dist/, so build first. Close it when done.
 */
export async function startService(settings: Record<string, string | number> = {}, workerEntry?: string) {
  const environment = Object.entries({ GRATICULE_WORKERS: 2, ...settings }).map(([name, value]) => [name, `${value}`]);
  const logLines: string[] = [];
  const log = { write: (line: string) => void logLines.push(line) };
  const service = await createService(readConfig(Object.fromEntries(environment)), { log, workerEntry });
  const url = await service.app.listen({ port: 0, host: '127.0.0.1' });
  const dispatcher = new Agent();

  const request = (path: string, init: any = {}) => fetch(url + path, { dispatcher, duplex: 'half', ...init });

  /** Posts to `/v1/<target>`. A plain object goes as JSON; text, bytes, a form or a stream go as they are. */
  function post(target: string, body: any, init: any = {}) {
    const isJson = Object.getPrototypeOf(body) === Object.prototype;
    return request(`/v1/${target}`, { method: 'POST', body: isJson ? JSON.stringify(body) : body, ...init });
  }

  /** The JSON reply to a call, which may be a problem. */
  const call = async (target: string, body: any, init?: any): Promise<any> => (await post(target, body, init)).json();

  async function close() {
    await dispatcher.destroy();
    await service.app.close();
  }
  return { ...service, url, logLines, request, post, call, close };
}

/** A multipart body. Bytes become file parts, and anything else but text goes as JSON. */
export function formOf(...parts: [name: string, value: unknown][]) {
  const form = new FormData();
  for (const [name, value] of parts) {
    if (value instanceof Uint8Array) form.append(name, new Blob([value]), 'upload');
    else form.append(name, typeof value === 'string' ? value : JSON.stringify(value));
  }
  return form;
}

export const bytesOfReply = async (response) => Buffer.from(await response.arrayBuffer());
