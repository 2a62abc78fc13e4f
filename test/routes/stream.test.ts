import { existsSync, mkdtempSync, readdirSync, readlinkSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { afterAll, afterEach, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { npyFile } from '../support/npy.js';
import { type TestService, bytesOfReply, formOf, startService } from '../support/service.js';
import { eventually } from '../workers/rigged-service.js';

const MIB = 2 ** 20;
const folder = mkdtempSync(join(tmpdir(), 'spools-'));
let service: TestService;
beforeAll(async () => {
  vi.stubEnv('TMPDIR', folder);
  service = await startService({ GRATICULE_MAX_STREAM_BYTES: 24 * MIB });
});
afterAll(async () => {
  await service.close();
  rmSync(folder, { recursive: true });
});

/** Spools have no names, so only the process's own list of open files shows them. */
function openSpools() {
  const descriptors = existsSync('/proc/self/fd') ? readdirSync('/proc/self/fd') : [];
  return descriptors.filter((descriptor) => {
    const link = `/proc/self/fd/${descriptor}`;
    return existsSync(link) && readlinkSync(link).startsWith(folder);
  });
}
afterEach(() =>
  eventually(() => {
    expect([...openSpools(), ...readdirSync(folder)]).toEqual([]);
    expect(service.pool.status).toMatchObject({ busy: 0, reservedBytes: 0 });
  }),
);

const signal = (length: number) =>
  Float64Array.from({ length }, (_, i) => (i % 9973 ? Math.sin(i * i) * 10 ** (i % 7) : NaN));
const LONG = 400_003;
const MATRIX = npyFile('<f8', [LONG, 3], signal(3 * LONG));
const tableOf = (rows: number) =>
  `time,"level, m"\n${Array.from({ length: rows }, (_, i) => `${i},${(i * 7919) % 1000}.25\n`).join('')}`;

async function expectAsDirect(query: string, body: Buffer | string) {
  const [direct, streamed] = [
    await service.post(`moving-window?${query}`, body),
    await service.post(`stream/moving-window?${query}`, Readable.from([body])),
  ];
  const [wanted, got] = [await bytesOfReply(direct), await bytesOfReply(streamed)];
  const headersOf = ({ status, headers }) => [
    status,
    ...['content-type', 'graticule-shape', 'graticule-dtype'].map((name) => headers.get(name)),
  ];
  expect(headersOf(streamed)).toEqual(headersOf(direct));
  expect(got.equals(wanted)).toBe(true);
  return { status: streamed.status, text: got.toString('latin1', 0, 100) };
}

it.each([
  'window=101',
  'function=std&window=1000&nan=omit&stride=7',
  'function=median&before=30&after=0&endpoints=discard&stride=3',
  'function=sum&before=0&after=300000&endpoints=fill&fillValue=2&nan=omit',
  'expression=max(image)-image[-1]&dtype=float32',
  'expression=a=min(image);a*k&outputs=a&output=a&arguments={"k":2}',
  'expression=sum(image*k)&arguments={"k":[1,2,1]}',
  'axis=columns&window=2',
])("gives the direct call's bytes for %s", async (query) => {
  expect((await expectAsDirect(query, MATRIX)).status).toBe(200);
});

it.each([
  ['a vector', npyFile('<f8', [3 * LONG], signal(3 * LONG))],
  ['one sample', npyFile('<f8', [1], Float64Array.of(5))],
  ['Fortran order', npyFile('<f8', [LONG, 3], signal(3 * LONG), true)],
  [
    'big-endian integers',
    npyFile(
      '>u2',
      [LONG, 2],
      Uint16Array.from({ length: 2 * LONG }, (_, i) => i * 31),
    ),
  ],
  ['channels', npyFile('<f8', [LONG, 1, 3], signal(3 * LONG))],
])('reads %s', async (_name, body) => expect((await expectAsDirect('window=5', body)).status).toBe(200));

it.each([-1, 0, 1, 2, 3, 5])('ends rightly %i rows after the end of a stretch', async (excess) => {
  const body = npyFile('<f8', [2 ** 18 + excess], signal(2 ** 18 + excess));
  for (const endpoints of ['shrink', 'discard', 'fill']) {
    expect((await expectAsDirect(`window=5&endpoints=${endpoints}`, body)).status).toBe(200);
  }
});

it("keeps a table's column names, and writes it in either format", async () => {
  const table = tableOf(LONG);
  expect((await expectAsDirect('window=9', table)).text).toMatch(/^time,"level, m"\n2,/);
  expect((await expectAsDirect('window=9&columns=1&format=npy', table)).text).toContain('NUMPY');
});

it('treats a window longer than the data as the direct call does', async () => {
  await expectAsDirect('window=50&endpoints=discard', tableOf(10));
  await expectAsDirect('window=5000000', tableOf(10));
});

it('works within limits that the direct call is past', async () => {
  const small = await startService({
    GRATICULE_MAX_BODY_BYTES: MIB,
    GRATICULE_MAX_ARRAY_BYTES: 2 * MIB,
    GRATICULE_MEMORY_BYTES: 8 * MIB,
  });
  onTestFinished(small.close);
  expect((await bytesOfReply(await small.post('stream/moving-window', MATRIX))).length).toBe(MATRIX.length);
});

it.each([
  ['a bad row halfway', '', `${tableOf(LONG)}oops,1\n${'1,2\n'.repeat(1000)}`, 422, `line ${LONG + 2}`],
  ['a cut-off npy file', '', MATRIX.subarray(0, -8), 422, 'bytes of samples'],
  ['a volume', '?axes=zyx', npyFile('|u1', [2, 2, 2], new Uint8Array(8)), 422, 'volume'],
  ['JSON', '', '[1,2]', 415, 'JSON'],
  ['an empty body', '', '', 415, 'empty'],
  ['multipart', '', formOf(['image', MATRIX.subarray(0, 200)]), 400, 'as the body'],
  ['a wrong parameter', '?windw=3', MATRIX, 400, '"window"'],
  ['roi', '?roi=0,0,1,1', '1\n', 400, 'roi'],
  ['a format that cannot be streamed', '?format=png', '1\n', 400, 'format=png'],
  ['too long a body', '', Buffer.alloc(25 * MIB, '1\n'), 413, 'GRATICULE_MAX_STREAM_BYTES'],
  [
    'too long a body of unknown length',
    '',
    Readable.from([Buffer.alloc(25 * MIB, '1\n')]),
    413,
    'GRATICULE_MAX_STREAM_BYTES',
  ],
])('refuses %s', async (_name, query, body, status, words) => {
  expect(await service.call(`stream/moving-window${query}`, body)).toMatchObject({
    status,
    detail: expect.stringContaining(words),
  });
});

it.runIf(existsSync('/proc/self/fd'))(
  'cleans up after a client that leaves in mid-upload, or in mid-reply',
  async () => {
    const [body, leaving] = [new PassThrough(), new AbortController()];
    body.write(MATRIX.subarray(0, MIB));
    const left = service.post('stream/moving-window', body, { signal: leaving.signal }).catch(() => {});
    await eventually(() => expect(openSpools()).toHaveLength(2));
    leaving.abort();
    await left;
    await eventually(() => expect(openSpools()).toEqual([]));

    const response = await service.post('stream/moving-window', npyFile('|u1', [8 * MIB], new Uint8Array(8 * MIB)));
    expect(openSpools()).toHaveLength(2);
    await response.body!.cancel();
  },
);

it("stops at the jobs' time limit", async () => {
  const hasty = await startService({ GRATICULE_JOB_TIMEOUT_MS: 1 });
  onTestFinished(hasty.close);
  const problem = await hasty.call('stream/moving-window?function=median&window=999', MATRIX);
  expect(problem.detail).toContain('GRATICULE_JOB_TIMEOUT_MS');
});
