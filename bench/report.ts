/** Writes a full run's figures into docs/performance.md, and draws its chart. */
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { packagePath } from '../src/package-root.js';
import { type Bar, chartOf } from './chart.js';
import { type Finding, type Section, figure } from './section.js';

export type Results = readonly {
  readonly section: Section;
  readonly findings: readonly (Finding & { readonly name: string })[];
}[];

const FIGURES = /(<!-- figures -->)[^]*(<!-- end of figures -->)/;

export const verdictOf = ({ met }: Finding): string => (met === undefined ? '' : met ? 'met' : '**missed**');

const barsOf = (results: Results): Bar[] =>
  results.flatMap(({ findings }) => findings.flatMap(({ name, speedUp }) => (speedUp ? [{ name, ...speedUp }] : [])));

export function summaryOf(results: Results): string {
  const bars = barsOf(results);
  const openCv = bars.filter(({ peer, goal }) => goal && peer.startsWith('OpenCV'));
  const mean = Math.exp(openCv.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / openCv.length);
  const losses = bars.filter(({ ratio }) => ratio < 1).map(({ name }) => name);
  return `The geometric mean over the ${openCv.length} OpenCV rows that have a goal is ${figure(mean)}. The peer is faster in: ${losses.join('; ') || 'no row'}.`;
}

export async function writeReport(results: Results, versions: string): Promise<void> {
  const tables = results.map(({ section: { title, columns }, findings }) => {
    const rows = [
      ['Work', ...columns, ''],
      ['', ...columns, ''].map(() => '---'),
      ...findings.map((finding) => [finding.name, ...finding.cells, verdictOf(finding)]),
    ];
    return `### ${title}\n\n${rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`;
  });
  const machine = `Measured on ${availableParallelism()} cores of an ${cpus()[0].model.trim()} processor, with Node ${process.versions.node}, ${versions}.`;
  const path = packagePath('docs', 'performance.md');
  const figures = [machine, summaryOf(results), ...tables].join('\n\n');
  const page = readFileSync(path, 'utf8').replace(
    FIGURES,
    (_, start: string, end: string) => `${start}\n\n${figures}\n\n${end}`,
  );
  writeFileSync(path, await format(page, { ...(await resolveConfig(path)), filepath: path }));
  writeFileSync(packagePath('docs', 'performance.svg'), chartOf(barsOf(results)));
}
