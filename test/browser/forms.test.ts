import { expect, test } from 'vitest';
import { usePlayground } from './playground.js';

const { blank, open, service } = usePlayground();

const listing = async (): Promise<any> => (await service().request('/v1/operations')).json();

test('every operation starts with a result, and so does its worked example', async () => {
  const playground = await open();
  const outcome = () => playground.pane('Result').textContent();
  for (const { name } of (await listing()).operations) {
    await playground.choose(name);
    expect(await outcome(), name).toMatch(/in \d+ ms/);
    await playground.button('Load the worked example').click();
    await playground.settled();
    expect(await outcome(), `the example of ${name}`).toMatch(/in \d+ ms/);
  }
});

test('an operation that the page has never heard of gets a form, filled from its example', async () => {
  const { operations } = await listing();
  const parameter = (name: string, required: boolean, schema: object) => ({ name, required, group: 'own', schema });
  operations.push({
    ...operations[0],
    name: 'count-blobs',
    parameters: [
      parameter('areas', true, { type: 'array', items: { type: 'integer' }, description: 'In <b>pixels</b>.' }),
      parameter('touching', false, { type: 'string', enum: ['edges', 'corners'], default: 'edges' }),
      parameter('fillHoles', false, { type: 'boolean', default: false }),
    ],
    example: { request: { image: { data: [[1]] }, areas: [4, 90], touching: 'corners' } },
  });
  const playground = await blank();
  await playground.page.route('**/v1/operations', (route) => route.fulfill({ json: { operations } }));
  await playground.page.route('**/v1/count-blobs', (route) => route.fulfill({ json: { blobs: [24] } }));
  await playground.page.goto(service().url);
  await playground.choose('count-blobs');

  expect(await playground.field('areas').inputValue()).toBe('4,90');
  expect(await playground.page.locator('#help-areas').textContent()).toBe('In <b>pixels</b>.');
  expect(await playground.rows()).toEqual([['blobs', '24']]);
  await playground.field('touching').selectOption('corners');
  await playground.field('fillHoles').check();
  expect(await playground.copy('curl')).toMatch(/count-blobs.*areas=4,90.*touching=corners.*fillHoles=true/s);
});

test('statistics are a table with a column for each channel', async () => {
  const playground = await open('statistics');
  await playground.typeMatrix('[[[1, 10], [3, 50]]]');
  expect(await playground.rows()).toEqual(
    expect.arrayContaining([
      ['channel', '0', '1'],
      ['mean', '2', '30'],
      ['maxAt', 'x 1, y 0', 'x 1, y 0'],
    ]),
  );
});

test('a histogram and a profile are plots that tell their values', async () => {
  const playground = await open('histogram');
  await playground.typeMatrix('0 1 1\n1 2 1');
  await playground.fill('levels', '0,1,2,3');
  await playground.settled();
  const legendAt = async (title: string, share: number) => {
    const plot = playground.page.getByRole('figure', { name: title });
    const { width } = (await plot.locator('.u-over').boundingBox())!;
    await plot.locator('.u-over').hover({ position: { x: share * width, y: 20 } });
    return plot.locator('.u-value').allTextContents();
  };
  await expect.poll(() => legendAt('count by level', 0.35)).toEqual(['1', '4']);
  await expect.poll(() => legendAt('count by level', 0.6)).toEqual(['1', '4']);

  await playground.choose('radial-profile');
  await playground.typeMatrix('2 2 2\n2 9 2\n2 2 2');
  await expect.poll(() => legendAt('mean by ring', 0.02)).toEqual(['0', '9']);
  await expect.poll(() => legendAt('mean by ring', 0.98)).toEqual(['1', '2']);
});

test('an error stands beside its field, as text, until it is mended', async () => {
  const playground = await open('median');
  await playground.fill('size', '<i id=planted>');
  expect(await playground.errorBeside('size')).toContain('<i id=planted>');
  expect(await playground.field('size').getAttribute('aria-invalid')).toBe('true');
  expect(await playground.page.locator('#planted').count()).toBe(0);

  await playground.fill('size', '3');
  await playground.settled();
  expect(await playground.page.getByRole('alert').count()).toBe(0);
  expect(await playground.layout('Result')).toBe('512 × 512 yx uint8');
});

test('an error opens the fold that hides its field', async () => {
  const playground = await open('convert');
  await playground.typeMatrix('1 2\n3 4');
  await playground.fill('roi', '1,1,1,1');
  await playground.settled();
  await playground.page.getByText('Region and channels').click();
  expect(await playground.field('roi').isVisible()).toBe(false);

  await playground.typeMatrix('1 2');
  await expect.poll(() => playground.field('roi').isVisible()).toBe(true);
  expect(await playground.errorBeside('roi')).toContain('roi');
});

test('a field clears those that it excludes', async () => {
  const playground = await open('median');
  await playground.fill('radius', '2');
  await playground.settled();
  expect(await playground.field('size').inputValue()).toBe('');
  expect(await playground.layout('Result')).toBe('512 × 512 yx uint8');
});

test('a further input can be typed', async () => {
  const playground = await open('compare');
  await playground.typeMatrix('1 2\n3 4');
  const reference = playground.page.getByRole('group', { name: 'reference' });
  await reference.getByRole('button', { name: 'Type' }).click();
  await reference.getByRole('textbox').fill('1 2\n3 9');
  await playground.settled();
  expect(await playground.rows()).toContainEqual(['maxError', '5']);
});
