import { existsSync, readFileSync } from 'node:fs';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { installTools, run } from '../support/programs.js';
import { serve } from './serve.js';

const NODE = packagePath('test/package/node_modules/node/bin/node');
const CONFORMANCE = packagePath('../shared/conformance/run.mjs');

beforeAll(() => installTools(packagePath('test/package')));

it('has the Node major that the Dockerfile names', async () => {
  const stages = [...readFileSync(packagePath('Dockerfile'), 'utf8').matchAll(/^FROM node:(\d+)/gm)];
  const major = /\d+/.exec(await run(NODE, ['--version']))![0];
  expect(new Set(stages.map((stage) => stage[1]))).toEqual(new Set([major]));
});

it.skipIf(!existsSync(CONFORMANCE))('passes the conformance suites on it', async () => {
  const { url, stop } = await serve(NODE, [packagePath('dist/src/main.js'), '--port', '0']);
  onTestFinished(async () => void (await stop()));
  expect(await run(process.execPath, [CONFORMANCE, url])).toMatch(/[1-9]\d* passed, 0 failed/);
});
