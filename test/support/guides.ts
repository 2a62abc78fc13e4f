import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../src/package-root.js';

export const GUIDES = [
  'README.md',
  'examples/README.md',
  ...readdirSync(packagePath('docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md') && existsSync(packagePath(page)));

/** A page's fenced blocks. `reply` is the JSON block that directly follows one. */
export function blocksOf(page: string) {
  const text = readFileSync(packagePath(page), 'utf8');
  return [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(({ 0: whole, 1: language, 2: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
    reply: /^\s*```json\n(.*?)```/s.exec(text.slice(index + whole.length))?.[1],
  }));
}

/** Points an example at a test's own service. */
export function aimedAt(url: string, code: string) {
  const aimed = code.replace(/(http:\/\/)?(localhost|127\.0\.0\.1):8080/g, url);
  if (aimed === code) throw new Error(`This example does not call localhost:8080:\n${code}`);
  return aimed;
}

/** A temporary folder with the files that the guides read. Remove it when done. */
export function scratchCheckout() {
  const folder = mkdtempSync(join(tmpdir(), 'graticule-guides-'));
  for (const path of ['web/samples', 'examples']) cpSync(packagePath(path), join(folder, path), { recursive: true });
  cpSync(packagePath('package.json'), join(folder, 'package.json'));
  execFileSync(process.execPath, ['examples/make-inputs.js'], { cwd: folder });
  return folder;
}
