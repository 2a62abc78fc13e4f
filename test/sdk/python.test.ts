import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { DTYPES } from '../../src/array/dtype.js';
import { aimedAt, blocksOf, scratchCheckout } from '../support/guides.js';
import { canRun, run } from '../support/programs.js';
import { roughly } from '../support/roughly.js';
import { type TestService, startService } from '../support/service.js';
import { EXAMPLES, LONG_PIPELINE, expectFollowedJob } from './calls.js';
import { DOCUMENT, sdkPath } from './tools.js';

const GENERATOR = sdkPath('node_modules/@openapitools/openapi-generator-cli/bin/openapi-generator.jar');
const MODULES = 'numpy, urllib3, six, dateutil, certifi';
const PYTHON = ['/usr/bin/python3', 'python3'].find((python) => canRun(python, '-c', `import ${MODULES}`));

let service: TestService, folder: string;
beforeAll(async () => {
  service = await startService();
  folder = scratchCheckout();
  if (!PYTHON) throw new Error(`These tests need a python3 with ${MODULES}.`);
  const options = ['-i', DOCUMENT, '-g', 'python', '-o', folder, '--package-name', 'graticule_client'];
  await run('java', ['-jar', GENERATOR, 'generate', ...options]);
});
afterAll(async () => {
  await service.close();
  rmSync(folder, { recursive: true, force: true });
});

const printedBy = async (...args: string[]) =>
  JSON.parse(await run(PYTHON!, args, { cwd: folder, env: { PYTHONPATH: folder } }));
const drive = (task: string, argument: unknown) =>
  printedBy(sdkPath('drive_client.py'), service.url, task, JSON.stringify(argument));

it("gets the reply of every operation's example", async () => {
  const replies = await drive('examples', EXAMPLES);
  for (const { name, reply } of EXAMPLES) expect.soft(replies[name], name).toMatchObject(roughly(reply));
});

it('takes a NumPy array of every type there and back', async () => {
  expect(await drive('round-trips', DTYPES)).toEqual(DTYPES);
});

it('reads a problem', async () => {
  const request = { image: { data: [[1]] }, roi: { x: 1, y: 1, width: 1, height: 1 } };
  expect(await drive('problem', request)).toMatchObject({ status: 422, field: 'roi' });
});

it('runs a job and follows its progress', async () => expectFollowedJob(await drive('job', LONG_PIPELINE)));

const SNIPPETS = blocksOf('docs/calling.md').filter(({ language }) => language === 'python');
it.each(SNIPPETS)('runs line $line of docs/calling.md', async ({ code, reply }) => {
  expect(await printedBy('-c', aimedAt(service.url, code))).toEqual(JSON.parse(reply!));
});
