/** How our own cost grows with the window, and shrinks with the workers. */
import { Client, type Work } from '../client.js';
import { measureJobThroughput } from '../jobs.js';
import { type Finding, type Row, type Section, figure } from '../section.js';
import { withSubject } from '../soak/subject.js';
import { race } from '../timing.js';

function findingOf(firstMs: number, secondMs: number, goal: { most: number } | { least: number }): Finding {
  const ratio = firstMs / secondMs;
  const [text, met] =
    'most' in goal ? [`≤ ${goal.most}`, ratio <= goal.most] : [`≥ ${goal.least}`, ratio >= goal.least];
  return { cells: [figure(firstMs), figure(secondMs), figure(ratio), text], met };
}

function row(name: string, first: Work, second: Work, most: number): Row {
  return {
    name,
    async measure({ ours }) {
      const [firstMs, secondMs] = await race(ours.computeTimer(first), ours.computeTimer(second));
      return findingOf(firstMs, secondMs, { most });
    },
  };
}

function sizes(name: string, target: string, image: string, [large, small]: [number, number], most: number): Row {
  return row(
    `${name}: ${large} against ${small}`,
    { target: `${target}size=${large}`, image },
    { target: `${target}size=${small}`, image },
    most,
  );
}

const SAUVOLA = encodeURIComponent('image[0,0] > mean(image) * (1 + 0.2 * (std(image) / 128 - 1)) ? 255 : 0');
const REGIONS = Array.from({ length: 10_000 }, (_, i) => ({
  x: (i * 37) % 1000,
  y: (i * 101) % 1000,
  width: 500 + (i % 541),
  height: 500 + (i % 523),
}));
const template = (side: number): Work => ({ target: 'match-template', inputs: { template: `template${side}` } });

const twoWorkers: Row = {
  name: 'median 15: one worker against two',
  measure: ({ ours, folder }) =>
    withSubject({ GRATICULE_WORKERS: '2' }, async ({ url }) => {
      const [pair, work] = [new Client(url, folder), { target: 'median?size=15' }];
      const [oneMs, twoMs] = await race(ours.computeTimer(work), pair.computeTimer(work));
      const [alone, shared] = await Promise.all(
        [ours, pair].map(async (client) => Buffer.concat((await client.prepare(work)()).chunks)),
      );
      await pair.close();
      if (!alone.equals(shared)) throw new Error('One worker and two gave different results.');
      return findingOf(oneMs, twoMs, { least: 1.6 });
    }),
};

const twoProcesses = (kind: string, target: string, pollMs: number): Row => ({
  name: `${kind} jobs on Redis, time a job: one worker process against two`,
  async measure() {
    const rates = await measureJobThroughput(target, pollMs);
    return findingOf(1000 / rates.oneWorker, 1000 / rates.twoWorkers, { least: 1.7 });
  },
});

export const GROWTH: Section = {
  title: 'Growth',
  columns: ['First, ms', 'Second, ms', 'Ratio', 'Goal'],
  rows: [
    ...['grey', 'uint16', 'float32'].map((image) =>
      sizes(`box-filter of ${image.replace('grey', 'uint8')}`, 'box-filter?', image, [301, 15], 2),
    ),
    row(
      '10,000 large regions against one integral',
      { target: 'region-statistics', fields: { regions: REGIONS } },
      { target: 'integral' },
      4,
    ),
    row('match-template: 256² against 32²', template(256), template(32), 3),
    sizes('median of uint8', 'median?', 'grey', [101, 15], 1.5),
    sizes('median of uint16', 'median?', 'uint16', [60, 15], 4),
    sizes('median of float32', 'median?', 'float32', [60, 15], 4),
    sizes('dilate', 'morphology?operation=dilate&', 'grey', [101, 11], 2),
    sizes('Sauvola threshold', `neighborhood?expression=${SAUVOLA}&`, 'grey', [101, 15], 2),
    twoWorkers,
    twoProcesses('long', 'mean-between-percentiles?size=201&lowerPercent=10&upperPercent=90', 500),
    twoProcesses('short', 'median?size=51', 100),
  ],
};
