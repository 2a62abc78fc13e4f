import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { VERSION } from '../../src/version.js';
import { run } from '../support/programs.js';
import { serve } from './serve.js';

const checkout = packagePath('.');

async function tarball(folder: string) {
  await run('npm', ['pack', '--pack-destination', folder], { cwd: checkout });
  return join(folder, readdirSync(folder)[0]);
}

/** What is committed, rather than what is in the working tree. */
async function gitUrl() {
  const commit = await run('git', ['rev-parse', 'HEAD'], { cwd: checkout });
  return `git+${pathToFileURL(checkout)}#${commit.trim()}`;
}

describe.each([
  ['a tarball', tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_name, source) => {
  let scratch: string, folder: string, graticule: string;
  beforeAll(async () => {
    scratch = mkdtempSync(join(tmpdir(), 'graticule-package-'));
    const from = await source(scratch);
    mkdirSync((folder = join(scratch, 'empty')));
    await run('npm', ['install', '--prefix', folder, '--prefer-offline', '--no-audit', from], { cwd: folder });
    graticule = join(folder, 'node_modules/.bin/graticule');
  });
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  it('answers --help and --version', async () => {
    expect(await run(graticule, ['--help'])).toMatch(/--port PORT.*--host HOST/s);
    expect(await run(graticule, ['--version'])).toBe(`${VERSION}\n`);
  });

  it('brings no build tools with it', () => {
    const tools = ['typescript', 'assemblyscript', 'vitest'];
    expect(tools.filter((tool) => existsSync(join(folder, 'node_modules', tool)))).toEqual([]);
  });

  it('serves an operation, the playground and the docs at --host and --port', async () => {
    const { url, stop } = await serve(graticule, ['--host', '127.0.0.2', '--port', '0'], folder);
    onTestFinished(async () => void (await stop()));
    expect(url).toMatch(/^http:\/\/127\.0\.0\.2:(?!8080$)\d+$/);

    const integral = await fetch(`${url}/v1/integral?layout=inclusive`, { method: 'POST', body: '{"image":[[1,2]]}' });
    expect((await integral.json()).result.data).toEqual([[1, 3]]);
    const picture = await (
      await fetch(`${url}/v1/convert?format=webp&dtype=uint8`, { method: 'POST', body: '1,2' })
    ).text();
    expect(picture).toMatch(/^RIFF.*WEBP/s);

    for (const page of ['/', '/docs']) {
      const html = await (await fetch(url + page)).text();
      const assets = [...html.matchAll(/<(?:script|link)[^>]*(?:src|href)="(?!data:)([^"]+)"/g)].map((tag) => tag[1]);
      expect(assets.length, page).toBeGreaterThan(1);
      for (const asset of assets) {
        const response = await fetch(new URL(asset, url + page));
        expect([response.status, (await response.text()).length > 0], asset).toEqual([200, true]);
      }
    }
    expect(await (await fetch(`${url}/openapi.yaml`)).text()).toContain('/v1/integral:');
    expect(await stop()).toBe(0);
  });
});
