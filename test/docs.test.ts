/** Runs the manual's curl and JavaScript examples. Those that need Python or a generated client are in test/sdk. */
import { readFileSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { operationsPage } from '../scripts/operations-page.js';
import { packagePath } from '../src/package-root.js';
import { GUIDES, aimedAt, blocksOf, scratchCheckout } from './support/guides.js';
import { hasCurl, run } from './support/programs.js';
import { roughly } from './support/roughly.js';
import { type TestService, startService } from './support/service.js';

let service: TestService, cwd: string;
beforeAll(async () => {
  service = await startService();
  cwd = scratchCheckout();
});
afterAll(async () => {
  await service.close();
  rmSync(cwd, { recursive: true, force: true });
});

// Each call notes its status, so that a failure shows even inside a pipe.
const NOTING_CURL = `curl() { command curl -q -sS --noproxy '*' -w '%{stderr}%{http_code}\\n' "$@" 2>>statuses; }`;

async function runRequests(code: string) {
  const printed = await run('sh', ['-ec', `${NOTING_CURL}\n: >statuses\n${aimedAt(service.url, code)}`], { cwd });
  return { printed, statuses: readFileSync(`${cwd}/statuses`, 'utf8').trim().split('\n') };
}

const inGuides = (isWanted: (block: ReturnType<typeof blocksOf>[number]) => boolean) =>
  GUIDES.flatMap((page) =>
    blocksOf(page)
      .filter(isWanted)
      .map((block) => [`${page}:${block.line}`, block] as const),
  );

describe.skipIf(!hasCurl())('with curl', () => {
  const requests = inGuides(({ language, code }) => language === 'sh' && code.startsWith('curl'));
  it.each(requests)('the request at %s is answered as shown', async (_place, { code, reply }) => {
    const { printed, statuses } = await runRequests(code);
    const shown = reply && JSON.parse(reply);
    const expected = shown?.code ? new RegExp(`^${shown.status}$`) : /^2\d\d$/;
    for (const status of statuses) expect(status, printed.slice(0, 500)).toMatch(expected);
    if (shown) expect(JSON.parse(printed)).toMatchObject(roughly(shown));
  });
});

const programs = inGuides(({ language, code }) => language === 'js' && code.includes('localhost:8080'));
it.each(programs)('the JavaScript at %s runs as shown', async (_place, { code, reply }) => {
  const running = run(process.execPath, ['--input-type=module', '-e', aimedAt(service.url, code)], { cwd });
  if (reply) expect(JSON.parse(await running)).toMatchObject(roughly(JSON.parse(reply)));
  else await expect(running).resolves.toBeTypeOf('string');
});

it('docs/operations.md follows the declarations; "npm run openapi" renews it', async () => {
  expect(readFileSync(packagePath('docs/operations.md'), 'utf8') === (await operationsPage())).toBe(true);
});
