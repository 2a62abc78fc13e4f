import { randomBytes } from 'node:crypto';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { npyFile } from '../../support/npy.js';
import { type TestService, bytesOfReply, formOf, startService } from '../../support/service.js';
import { eventually } from '../../workers/rigged-service.js';

const MIB = 2 ** 20;
let service: TestService;
beforeAll(async () => {
  service = await startService({
    GRATICULE_WORKERS: 3,
    GRATICULE_MEMORY_BYTES: 24 * MIB,
    GRATICULE_MAX_ARRAY_BYTES: 8 * MIB,
  });
});
afterEach(() => eventually(() => expect(service.pool.status).toMatchObject({ busy: 0, reservedBytes: 0 })));
afterAll(() => service.close());

const image = [
  [1, 2, 3],
  [4, 5, 6],
];
const convert = (params = {}, more = {}) => ({ operation: 'convert', params, ...more });
const numbered = (count, step) => Array.from({ length: count }, (_, index) => ({ ...step, id: `s${index}` }));
const refusal = (status, words) => ({ status, detail: expect.stringContaining(words) });

describe('pipeline', () => {
  it('feeds each step the latest result, or the arrays that it names', async () => {
    const steps = [
      { operation: 'split', params: { groups: ['0', '1'] } },
      convert({ scale: 10 }, { id: 'tens', inputs: { image: 'split.1' } }),
      { operation: 'inspect' },
      { operation: 'switch', params: { control: 1 }, inputs: { 'images.0': 'other', 'images.1': 'tens' } },
      convert({ bias: 1 }),
    ];
    const request = { image, inputs: { other: [[7, 8, 9]] }, steps, keep: ['split.0', 'other'], dtype: 'uint8' };
    expect(await service.call('pipeline', request)).toMatchObject({
      result: { dtype: 'uint8', data: [[41, 51, 61]] },
      outputs: { 'split.0': { data: [[1, 2, 3]] }, other: { data: [[7, 8, 9]] } },
      values: { inspect: { shape: [1, 3] } },
    });
  });

  it('answers in kind unless a step measures', async () => {
    const typeFor = async (steps) =>
      (await service.post(`pipeline?steps=${JSON.stringify(steps)}`, '1,2\n')).headers.get('content-type');
    expect(await typeFor([convert()])).toContain('text/csv');
    expect(await typeFor([convert(), { operation: 'inspect' }])).toBe('application/json');
  });

  it('releases arrays after their last use, but not memory that a later step passed on', async () => {
    const samples = randomBytes(2 * MIB);
    const steps = [
      convert({ bias: 1, overflow: 'wrap' }, { id: 'first' }),
      convert({}, { id: 'alias' }),
      ...numbered(40, convert({ bias: 1, overflow: 'wrap' })),
    ];
    const form = formOf(['image', npyFile('|u1', [samples.length], samples)], ['steps', steps], ['keep', 'alias']);
    const reply = await bytesOfReply(await service.post('pipeline?output=alias', form));
    expect(reply.subarray(128).equals(samples.map((sample) => sample + 1))).toBe(true);
  });

  it.each([
    [[convert(), convert()], 400, 'Step 1 ("convert"): "convert" already names'],
    [[{ operation: 'convrt' }], 400, 'Did you mean "convert"?'],
    [[convert({}, { inputs: { image: 'later' } }), convert({}, { id: 'later' })], 400, '"later", which is neither'],
    [[{ operation: 'inspect' }, convert({}, { inputs: { image: 'inspect' } })], 400, 'no array'],
    [[convert({}, { inputs: { imag: 'image' } })], 400, 'no input "imag"'],
    [[convert({}, { id: 'a' }), convert({}, { inputs: { image: 'a.b' } })], 400, 'no such array'],
    [[convert({ roi: '0,0,9,9' }, { id: 'a' })], 422, 'Step 0 ("a"): roi'],
    [[convert({ roi: '0,0,9,9' }, { id: 'a' }), convert({ scale: 'x' })], 400, 'Step 1 ("convert"): scale'],
    [numbered(65, convert()), 413, 'at most 64'],
    [numbered(2, { operation: 'pipeline', params: { steps: numbered(32, convert()) } }), 413, '64 pipeline steps'],
  ])('refuses wrong steps %#', async (steps, status, words) => {
    expect(await service.call('pipeline', { image, steps })).toMatchObject(refusal(status, words));
  });

  it('nests four deep and no deeper', async () => {
    const nested = (depth) => ({
      steps: [depth === 1 ? convert() : { operation: 'pipeline', params: nested(depth - 1) }],
    });
    expect((await service.call('pipeline', { image, ...nested(4) })).result.data).toEqual(image);
    expect(await service.call('pipeline', { image, ...nested(5) })).toMatchObject(refusal(413, 'nested 4 deep'));
  });
});

describe('for-each', () => {
  const forEach = (fields) => service.call('for-each', { image, operation: 'convert', ...fields });

  it.each([
    [{ concatAxis: 'columns' }, [[1, 2, 3, 4, 5, 6]]],
    [{ axis: 'columns' }, [[1], [4], [2], [5], [3], [6]]],
    [
      { axis: 'columns', width: 2, offset: -1, concatAxis: 'columns' },
      [
        [1, 2, 2, 3],
        [4, 5, 5, 6],
      ],
    ],
    [
      { axis: 'columns', offset: 1, concatAxis: 'columns' },
      [
        [1, 3],
        [4, 6],
      ],
    ],
    [
      { axis: 'columns', width: 2, iterations: 1 },
      [
        [1, 2],
        [4, 5],
      ],
    ],
    [{ concatAxis: 'pages' }, [[[1, 2, 3]], [[4, 5, 6]]]],
    [
      { concatAxis: 'channels' },
      [
        [
          [1, 4],
          [2, 5],
          [3, 6],
        ],
      ],
    ],
    [
      { params: { scale: 2, bias: 1 }, paramsEach: [{}, { scale: 0 }] },
      [
        [3, 5, 7],
        [1, 1, 1],
      ],
    ],
    [{ image: [1, 2], axis: 'pages', concatAxis: 'columns' }, [1, 2]],
  ])('cuts and joins with %j', async (fields, data) => expect((await forEach(fields)).result.data).toEqual(data));

  it('cuts the inputs in partition, and joins outputs too', async () => {
    const fields = { operation: 'select', params: { indices: [0, 0] }, inputs: { time: [7, 8] }, partition: 'time' };
    expect((await forEach(fields)).outputs.time.data).toEqual([7, 7, 8, 8]);
  });

  it('keeps thousands of slices in order, nested over all the workers', async () => {
    const rows = Array.from({ length: 1500 }, (_, row) => [row, -row - 1]);
    const params = { operation: 'convert', axis: 'columns', concatAxis: 'columns', params: { bias: 0.5 } };
    const { result, items } = await forEach({ image: rows, operation: 'for-each', params });
    expect(result.data).toEqual(rows.map((row) => row.map((value) => value + 0.5)));
    expect(items).toHaveLength(1500);
  });

  it.each([
    [{ axis: 'columns', width: 2 }, 422, 'remainder of 1'],
    [{ axis: 'pages' }, 422, 'has none'],
    [{ width: 3 }, 422, 'only 2 along rows'],
    [{ offset: -1 }, 400, 'offset must be above -1'],
    [{ paramsEach: [{}] }, 422, '1 entries for 2 slices'],
    [{ paramsEach: [{}, { dtype: 'uint8' }] }, 422, 'slice 1 gives 1 × 3 of uint8'],
    [{ paramsEach: [{}, { scal: 1 }] }, 400, 'Slice 1: convert has no field'],
    [{ partition: ['mask'] }, 400, '"mask", which is not in inputs'],
    [{ image: [1, 300, 2, 400], params: { dtype: 'uint8', overflow: 'error' } }, 422, 'Slice 1: '],
    [{ image: Array(3000).fill(0), width: 1500, offset: -1499 }, 413, 'GRATICULE_M'],
  ])('refuses wrong slicing %#', async (fields, status, words) => {
    expect(await forEach(fields)).toMatchObject(refusal(status, words));
  });
});

describe('batch', () => {
  it('gives each item its own fields, status and encoding', async () => {
    const items = [
      { image },
      { image, scale: 'x' },
      { image: [[1], [2, 3]] },
      {},
      { image: [3], scale: 1, encoding: 'base64' },
    ];
    const reply = await service.call('batch', { operation: 'convert', params: { scale: 2, dtype: 'uint8' }, items });
    expect(reply.items).toMatchObject([
      {
        status: 200,
        value: {
          result: {
            data: [
              [2, 4, 6],
              [8, 10, 12],
            ],
          },
        },
      },
      { status: 400, error: { code: 'invalid-parameter', detail: expect.stringContaining('Item 1: scale') } },
      { status: 400, error: { code: 'invalid-array', detail: expect.stringContaining('Item 2: image') } },
      { status: 400, error: { code: 'missing-field' } },
      { status: 200, value: { result: { base64: 'Aw==' } } },
    ]);
  });

  it('deals out repeated parts, and a damaged file spoils no other', async () => {
    const file = npyFile('|u1', [2, 2], Uint8Array.of(1, 2, 3, 4));
    const form = formOf(['image', file], ['image', file.subarray(0, 130)], ['image', Buffer.from('5,6')]);
    const { items } = await service.call('batch?operation=convert&roi=1,0,1,1', form);
    expect(items.map(({ status, value }) => value?.result.data ?? status)).toEqual([[[2]], 422, [[6]]]);
  });

  it('hands long literal inputs to other workers intact', async () => {
    const lists = Array.from({ length: 60 }, () => [...randomBytes(5000)]);
    const asInput = (list, index) =>
      [list, { data: list }, { base64: Buffer.from(list).toString('base64'), shape: [5000], dtype: 'uint8' }][
        index % 3
      ];
    const items = lists.map((list, index) => ({ image: asInput(list, index) }));
    const reply = await service.call('batch', { operation: 'convert', items });
    expect(reply.items.map(({ value }) => value.result.data)).toEqual(lists);
  });

  it("keeps its replies' memory when it is a step of a pipeline", async () => {
    const list = [...randomBytes(2000)];
    const inputs = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`image.${index}`, 'first']));
    const steps = [
      convert({ bias: 1 }, { id: 'first' }),
      { operation: 'batch', params: { operation: 'convert' }, inputs },
      ...numbered(4, convert({ scale: 0 })),
    ];
    const { values } = await service.call('pipeline', { image: list, steps });
    for (const { value } of values.batch.items) expect(value.result.data).toEqual(list.map((sample) => sample + 1));
  });

  it.each([
    [{}, 400, 'needs items'],
    [{ items: [{ image }], params: { scal: 2 } }, 400, 'Every item: convert has no field "scal"'],
    [{ image: [image, image], reference: [image] }, 422, 'pair up'],
    [{ items: Array(1001).fill({}) }, 413, 'at most 1000'],
    [
      { operation: 'batch', params: { operation: 'convert', items: Array(600).fill({}) }, items: [{}, {}] },
      413,
      '1000 batch items',
    ],
  ])('refuses a wrong request %#', async (fields, status, words) => {
    expect(await service.call('batch', { operation: 'convert', ...fields })).toMatchObject(refusal(status, words));
  });
});
