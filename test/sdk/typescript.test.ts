import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { aimedAt, blocksOf } from '../support/guides.js';
import { run } from '../support/programs.js';
import { roughly } from '../support/roughly.js';
import { type TestService, startService } from '../support/service.js';
import { EXAMPLES, LONG_PIPELINE, expectFollowedJob } from './calls.js';
import { DOCUMENT, sdkPath, tool } from './tools.js';

let service: TestService, folder: string, diagnostics: string[];

const withClient = (body: string) => `import createClient from 'openapi-fetch';
import type { paths } from './graticule.js';
const client = createClient<paths, 'application/json' | 'application/problem+json'>({ baseUrl: '${service.url}' });
${body}`;

// The requests are written into the source, so that the compiler checks each against its operation's type.
const exampleCall = ({ name, request }) =>
  `'${name}': (await client.POST('/v1/${name}', { body: ${JSON.stringify(request)} })).data,`;

const JOB = `const { data: job } = await client.POST('/v1/jobs/pipeline', { body: ${JSON.stringify(LONG_PIPELINE)} });
const params = { path: { id: job!.id } };
const polls = [job!];
while (['queued', 'running'].includes(polls.at(-1)!.state)) {
  polls.push((await client.GET('/v1/jobs/{id}', { params })).data!);
}
console.log(JSON.stringify({ polls, result: (await client.GET('/v1/jobs/{id}/result', { params })).data }));`;

const PROBLEM = `const { error } = await client.POST('/v1/median', { body: { image: { data: [[1]] }, size: [0] } });
console.log(JSON.stringify([error?.status, error?.code]));`;

const WRONG_ENUM = `await client.POST('/v1/median', { body: { image: { data: [[1]] }, border: 'mirror' } });`;

const SNIPPETS = blocksOf('docs/calling.md').filter(({ language }) => language === 'ts');

beforeAll(async () => {
  service = await startService();
  folder = mkdtempSync(join(tmpdir(), 'graticule-typescript-'));
  symlinkSync(sdkPath('node_modules'), join(folder, 'node_modules'));
  await run(tool('openapi-typescript'), [DOCUMENT, '-o', 'graticule.d.ts'], { cwd: folder });
  const programs = {
    examples: withClient(`console.log(JSON.stringify({\n${EXAMPLES.map(exampleCall).join('\n')}\n}));`),
    job: withClient(JOB),
    problem: withClient(PROBLEM),
    'wrong-enum': withClient(WRONG_ENUM),
    ...Object.fromEntries(SNIPPETS.map(({ line, code }) => [`guide-${line}`, aimedAt(service.url, code)])),
  };
  for (const [name, source] of Object.entries(programs)) writeFileSync(join(folder, `${name}.ts`), source);
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  const report = await run(tool('tsc'), [], { cwd: folder }).catch((error) => error.message);
  diagnostics = report.split('\n').filter((line) => line.includes('error TS'));
});
afterAll(async () => {
  await service.close();
  rmSync(folder, { recursive: true, force: true });
});

const printedBy = async (name: string) => JSON.parse(await run(process.execPath, [join(folder, `${name}.js`)]));

it('compiles everything but a wrong enum value', () => {
  expect(diagnostics.filter((line) => !line.startsWith('wrong-enum.ts'))).toEqual([]);
  expect(diagnostics).toContainEqual(expect.stringMatching(/"mirror".* is not assignable/));
});

it("gets the reply of every operation's example", async () => {
  const replies = Object.fromEntries(EXAMPLES.map(({ name, reply }) => [name, reply]));
  expect(await printedBy('examples')).toMatchObject(roughly(replies));
});

it('reads a problem', async () => expect(await printedBy('problem')).toEqual([400, 'invalid-parameter']));

it('runs a job and follows its progress', async () => expectFollowedJob(await printedBy('job')));

it.each(SNIPPETS)('runs line $line of docs/calling.md', async ({ line, reply }) => {
  expect(await printedBy(`guide-${line}`)).toEqual(JSON.parse(reply!));
});
