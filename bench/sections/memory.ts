/** The peak resident memory of a fresh service over its idle level. It is read from /proc, so this needs Linux. */
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Client, type Work } from '../client.js';
import { type Row, type Section, figure } from '../section.js';
import { withSubject } from '../soak/subject.js';

const ALLOWANCE_MB = 100;
const REPEATS = 3;

function megabytesOf(pid: number, field: 'VmRSS' | 'VmHWM'): number {
  return (
    (Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) * 1024) / 1e6
  );
}

function row(name: string, work: Work & { image: string }): Row {
  return {
    name,
    measure: ({ folder }) =>
      withSubject({ GRATICULE_WORKERS: '2' }, async ({ url, pid }) => {
        const client = new Client(url, folder);
        await client.prepare({ target: 'statistics', body: '[1]' })();
        const [idle, send] = [megabytesOf(pid, 'VmRSS'), client.prepare(work)];
        let resultBytes = 0;
        for (let i = 0; i < REPEATS; i++)
          resultBytes = (await send()).chunks.reduce((total, chunk) => total + chunk.length, 0);
        await client.close();
        const arrays = (statSync(join(folder, `${work.image}.npy`)).size + resultBytes) / 1e6;
        const [used, most] = [megabytesOf(pid, 'VmHWM') - idle, 2 * arrays + ALLOWANCE_MB];
        return { cells: [figure(arrays), figure(used), figure(used - arrays), `≤ ${figure(most)}`], met: used <= most };
      }),
  };
}

export const MEMORY: Section = {
  title: 'Memory',
  columns: ['Input + result, MB', 'Peak over idle, MB', 'Beyond the arrays, MB', 'Goal for the peak'],
  rows: [
    row('median 15', { target: 'median?size=15', image: 'grey' }),
    row('median 15, 16 times as tall', { target: 'median?size=15', image: 'tall' }),
    row('opening 31, 16 times as tall', { target: 'morphology?operation=open&size=31', image: 'tall' }),
    row('median 101 of float32', { target: 'median?size=101', image: 'float32' }),
    row('integral as float64', { target: 'integral', image: 'grey' }),
    row('match-template, 256²', { target: 'match-template', image: 'grey', inputs: { template: 'template256' } }),
  ],
};
