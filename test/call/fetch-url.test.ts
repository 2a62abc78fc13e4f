import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type TestService, startService } from '../support/service.js';
import { eventually } from '../workers/rigged-service.js';

async function startMock(handle) {
  const paths: string[] = [];
  const server = createServer((request, response) => {
    paths.push(request.url!);
    handle(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return { paths, close, origin: `http://127.0.0.1:${(server.address() as any).port}` };
}

const forbidden = await startMock((_request, response) => response.end('[1]'));
const allowed = await startMock((request, response) => {
  const redirect = (location) => response.writeHead(302, { location }).end();
  const routes = {
    '/table': () => response.end('1,2\n3,4\n'),
    '/moved': () => redirect('/table'),
    '/away': () => redirect(`${forbidden.origin}/table`),
    '/loop': () => redirect('/loop'),
    '/chain': () => response.end(JSON.stringify({ url: `${allowed.origin}/table` })),
    '/large': () => response.end(Buffer.alloc(20_000, '1\n')),
    '/endless': () => response.write(Buffer.alloc(20_000, '1\n')),
    '/silent': () => {},
    '/reset': () => request.socket.destroy(),
  };
  (routes[request.url] ?? (() => response.writeHead(404).end('private words')))();
});

let service: TestService;
beforeAll(async () => {
  service = await startService({ GRATICULE_URL_ALLOWLIST: allowed.origin, GRATICULE_MAX_BODY_BYTES: 10_000 });
});
afterAll(async () => {
  await service.close();
  allowed.close();
  forbidden.close();
});

const inspect = (url: string, init?) => service.call('inspect', { image: { url } }, init);

it.each(['/table', '/moved'])('fetches %s from an allowed origin', async (path) => {
  expect(await inspect(allowed.origin + path)).toMatchObject({ shape: [2, 2], format: 'csv' });
});

it.each([
  ['another origin', `${forbidden.origin}/table`],
  ['a redirect to one', `${allowed.origin}/away`],
  ['one disguised by a user name', `${allowed.origin}@${forbidden.origin.slice('http://'.length)}/table`],
  ['another scheme', `blob:${allowed.origin}/table`],
  ['a url within a fetched file', `${allowed.origin}/chain`],
])('refuses %s', async (_name, url) => {
  expect(await inspect(url)).toMatchObject({ status: 403, code: 'url-not-allowed', field: 'image.url' });
  expect(forbidden.paths).toEqual([]);
});

it.each([
  ['/missing', 502, 'answered 404.'],
  ['/loop', 502, 'redirects more than 5 times'],
  ['/reset', 502, 'connection failed'],
  ['/large', 413, 'GRATICULE_MAX_BODY_BYTES'],
  ['/endless', 413, 'GRATICULE_MAX_BODY_BYTES'],
])('answers %s with %i', async (path, status, words) => {
  expect(await inspect(allowed.origin + path)).toMatchObject({ status, detail: expect.stringContaining(words) });
});

it('stops fetching when the client leaves', async () => {
  const leaving = new AbortController();
  const left = inspect(`${allowed.origin}/silent`, { signal: leaving.signal }).catch(() => {});
  await eventually(() => expect(allowed.paths).toContain('/silent'));
  leaving.abort();
  await left;
  await eventually(() => expect(service.pool.status).toMatchObject({ busy: 0, ready: 2 }));
});

it('gives up on a silent server before the time limit', async ({ onTestFinished }) => {
  const impatient = await startService({ GRATICULE_URL_ALLOWLIST: allowed.origin, GRATICULE_TIMEOUT_MS: 8000 });
  onTestFinished(impatient.close);
  const problem = await impatient.call('inspect', { image: { url: `${allowed.origin}/silent` } });
  expect(problem).toMatchObject({ status: 502, detail: expect.stringContaining('4000 ms') });
});
