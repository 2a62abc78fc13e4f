/** The cost of a sample in other layouts and with other content, as a multiple of its cost in the grey photograph. */
import { type Row, type Section, figure } from '../section.js';
import { race } from '../timing.js';

/** Each picture, and its samples as a multiple of the photograph's. */
const PICTURES = Object.entries({ rgb: 3, odd: 2047 / 2048, flat: 1, smooth: 1, noise: 1 });
const MOST = 1.5;

function row(name: string, target: string): Row {
  return {
    name,
    async measure({ ours }) {
      const [greyMs, ...others] = await race(
        ...['grey', ...PICTURES.map(([image]) => image)].map((image) => ours.computeTimer({ target, image })),
      );
      const costs = others.map((ms, i) => ms / PICTURES[i][1] / greyMs);
      return { cells: [...costs.map(figure), `≤ ${MOST}`], met: costs.every((cost) => cost <= MOST) };
    },
  };
}

export const CONTENT: Section = {
  title: 'Layout and content',
  columns: ['RGB', 'Odd width', 'Flat', 'Smooth', 'Pure noise', 'Goal'],
  rows: [
    row('statistics', 'statistics'),
    row('histogram', 'histogram'),
    row('integral', 'integral?dtype=uint32'),
    row('box-filter 15', 'box-filter?size=15'),
    row('median 3', 'median?size=3'),
    row('median 5', 'median?size=5'),
    row('median 15', 'median?size=15'),
    row('percentile, disk of radius 7', 'percentile?percent=25&footprint=disk&radius=7'),
    row('dilate 31 × 31', 'morphology?operation=dilate&size=31'),
  ],
};
