/** Compiles assembly/ to dist/kernels.wasm. */
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';
import { channelShufflesSource } from './channel-shuffles.js';
import { medianNetworksSource } from './median-networks.js';
import { prepareSource } from './prepare-source.js';
import { entrySource, signaturesOf, typesSource } from './signatures.js';

const read = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

for (const folder of ['assembly/generated', 'src/kernels/generated', 'dist']) mkdirSync(folder, { recursive: true });

writeFileSync('assembly/generated/median-networks.ts', medianNetworksSource());
writeFileSync('assembly/generated/channel-shuffles.ts', channelShufflesSource());

const signatures = readdirSync('assembly', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .sort()
  .flatMap((file) => signaturesOf(file.slice(0, -3).replaceAll('\\', '/'), read(`assembly/${file}`)));
writeFileSync('assembly/generated/entry.ts', entrySource(signatures));
writeFileSync('src/kernels/generated/exports.ts', typesSource(signatures));

const options = [
  '-O3',
  // Keeps the functions' names, for profiles.
  '--debug',
  '--noAssert',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--use',
  'abort=',
  '--initialMemory',
  '1',
];
const { error } = await asc.main(['assembly/generated/entry.ts', '--outFile', 'dist/kernels.wasm', ...options], {
  stderr: process.stderr,
  readFile: (file, folder) => {
    const path = resolve(folder, file);
    return existsSync(path) ? prepareSource(read(path)) : null;
  },
});
if (error) process.exit(1);
