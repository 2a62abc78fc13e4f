import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { json } from 'node:stream/consumers';
import { fetch } from 'undici';
import { expect, it, onTestFinished } from 'vitest';
import { packagePath } from '../src/package-root.js';
import { VERSION } from '../src/version.js';
import { eventually } from './workers/rigged-service.js';

function launch(args: string[], env = {}) {
  const child = spawn(process.execPath, [packagePath('dist', 'src', 'main.js'), ...args], { env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
}

it('prints its version and its help', async () => {
  expect(await launch(['--version']).ended).toMatchObject({ code: 0, stdout: `${VERSION}\n` });
  expect(await launch(['--help']).ended).toMatchObject({ code: 0, stdout: expect.stringContaining('--port') });
});

it('refuses to start on a wrong option or setting', async () => {
  expect(await launch(['--prot', '1']).ended).toMatchObject({ code: 1, stderr: expect.stringContaining('--prot') });
  const ended = await launch(['--port', 'x'], { GRATICULE_MAX_QUEUE: '-1' }).ended;
  expect(ended).toMatchObject({ code: 1, stderr: expect.stringMatching(/PORT must.*\n.*GRATICULE_MAX_QUEUE must/) });
});

it('serves until SIGTERM, then fails readiness, finishes what it accepted and exits 0', async () => {
  const { child, output, ended } = launch(['--port', '0'], { GRATICULE_WORKERS: '1' });
  await eventually(() => expect(output.stderr).toContain('curl '));
  const url = /http:\S+/.exec(output.stderr)![0];
  expect(await launch(['--port', new URL(url).port], { GRATICULE_WORKERS: '1' }).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('cannot listen'),
  });

  const accepted = httpRequest(`${url}/v1/inspect`, { method: 'POST', headers: { expect: '100-continue' } });
  await once(accepted, 'continue');
  child.kill('SIGTERM');
  await eventually(async () => expect((await fetch(`${url}/readyz`)).status).toBe(503));
  const [response] = await once(accepted.end('[1,2]'), 'response');
  expect(await json(response)).toMatchObject({ shape: [2] });

  const { code, stdout } = await ended;
  expect(code).toBe(0);
  const log = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(log).toContainEqual(expect.objectContaining({ path: '/v1/inspect', status: 200 }));
});
