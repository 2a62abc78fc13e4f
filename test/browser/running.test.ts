import { expect, test } from 'vitest';
import { usePlayground } from './playground.js';

const { open, service } = usePlayground();

const busyWorkers = () => service().pool.status.busy;

/** Starts hours of work. */
async function startEndlessWork(playground) {
  await playground.fill('expression', 'sum(sin(image) ^ 1.5)');
  await playground.settled();
  await playground.fill('size', '501');
}

test('a long call shows that it is running, and is cancelled when a parameter changes', async () => {
  const playground = await open('neighborhood');
  await startEndlessWork(playground);
  await playground.page.getByRole('progressbar').waitFor();
  await expect.poll(busyWorkers).toBeGreaterThan(0);

  const aborted = playground.page.waitForEvent('requestfailed');
  await playground.fill('size', '1');
  expect((await aborted).url()).toContain('/v1/neighborhood');
  await playground.settled();
  expect(await playground.layout('Result')).toBe('512 × 512 yx float64');
  expect(await playground.page.getByRole('progressbar').count()).toBe(0);
  await expect.poll(busyWorkers).toBe(0);
});

test('a service that cannot be reached is reported, and can be tried again', async () => {
  const playground = await open('median');
  await playground.page.route('**/v1/median', (route) => route.abort(), { times: 1 });
  await playground.fill('size', '3');
  await playground.pane('Result').getByText('No reply').waitFor();
  await playground.button('Run again').click();
  await playground.settled();
  expect(await playground.layout('Result')).toBe('512 × 512 yx uint8');
});

test('a job gives the result, or the error, that the call gives', async () => {
  const playground = await open('statistics');
  const direct = await playground.rows();
  const fetched = playground.page.waitForResponse('**/v1/jobs/*/result');
  await playground.page.getByLabel('Run as a job').check();
  await fetched;
  await playground.settled();
  expect(await playground.rows()).toEqual(direct);

  await playground.fill('roi', '0,0,9999,1');
  expect(await playground.errorBeside('roi')).toContain('9999');
});

test('a job shows its progress, and Cancel stops it', async () => {
  const playground = await open('neighborhood');
  const { page } = playground;
  await page.getByLabel('Run as a job').check();
  await startEndlessWork(playground);
  // How far real work has come depends on the machine.
  await page.route('**/v1/jobs/*', (route) =>
    route.request().method() === 'GET'
      ? route.fulfill({ json: { state: 'running', progress: 0.4 } })
      : route.fallback(),
  );
  await playground.pane('Result').getByText('40%').waitFor();
  expect(await page.getByRole('progressbar').getAttribute('value')).toBe('0.4');
  await expect.poll(busyWorkers).toBeGreaterThan(0);

  const deleted = page.waitForResponse((response) => response.request().method() === 'DELETE');
  await playground.button('Cancel').click();
  expect((await deleted).ok()).toBe(true);
  await playground.pane('Result').getByText('Cancelled').waitFor();
  await expect.poll(busyWorkers).toBe(0);
});
