import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { type TestService, startService } from '../support/service.js';
import { eventually } from '../workers/rigged-service.js';

let service: TestService;
beforeAll(async () => void (service = await startService()));
afterAll(() => service.close());

describe('a wrong address', () => {
  it('suggests the nearest operation', async () => {
    const response = await service.post('convrt', '[1]');
    expect(response.headers.get('content-type')).toBe('application/problem+json');
    expect(await response.json()).toMatchObject({
      status: 404,
      code: 'unknown-operation',
      detail: expect.stringContaining('"convert"'),
    });
  });

  it('says which method it takes', async () => {
    const response = await service.request('/v1/convert');
    expect([response.status, response.headers.get('allow')]).toEqual([405, 'POST']);
    expect(await (await service.request('/v1/nothing')).json()).toMatchObject({ status: 404, code: 'not-found' });
  });
});

describe('the log', () => {
  const linesOf = (id) => service.logLines.map((line) => JSON.parse(line)).filter(({ reqId }) => reqId === id);

  it('has one line for each request, with its id', async () => {
    const id = (await service.post('inspect?gray=true', '[1]')).headers.get('x-request-id');
    await eventually(() => expect(linesOf(id)).toMatchObject([{ method: 'POST', path: '/v1/inspect', status: 200 }]));
  });

  it("keeps a client's id only if it is harmless", async () => {
    const idFor = async (id) =>
      (await service.request('/nowhere', { headers: { 'x-request-id': id } })).headers.get('x-request-id');
    expect(await idFor('trace-17')).toBe('trace-17');
    expect(await idFor('"},{<b>')).toMatch(/^[\da-f-]{36}$/);
  });
});

describe('/metrics', () => {
  it("counts by operation and status, and takes no label from a client's text", async () => {
    await service.call('convert', { image: [1] });
    await service.call('convert', { image: [1], scale: 'x' });
    await service.call('made-up-name', '[1]');
    await service.request('/made-up-path');
    await eventually(async () => {
      const text = await (await service.request('/metrics')).text();
      expect(text).toContain('graticule_requests_total{operation="convert",status="200"} 1');
      expect(text).toContain('graticule_request_duration_seconds_count{operation="convert",status="400"} 1');
      expect(text).toContain('graticule_reserved_bytes 0');
      expect(text).not.toContain('made-up');
    });
  });
});

describe('/docs', () => {
  it('serves all that it loads', async () => {
    const page = await (await service.request('/docs/')).text();
    const addresses = [...page.matchAll(/(?:src|href)="([^"]*)"/g)].map(([, address]) => address);
    expect(addresses).toHaveLength(4);
    for (const address of addresses) {
      const response = await service.request(`/${address}`);
      expect([address, response.status]).toEqual([address, 200]);
      await response.arrayBuffer();
    }
  });
});
