/** Draws each speed-up as a bar on a logarithmic scale, from 1 to the right where we win and to the left where we lose. */
import { figure } from './section.js';

export interface Bar {
  readonly name: string;
  readonly peer: string;
  readonly ratio: number;
  readonly goal?: number;
}

const [LABELS, PLOT, MARGIN, ROW, TOP] = [440, 460, 50, 20, 48];
const TICKS = [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3000];

const xOf = (ratio: number): number =>
  Math.round(LABELS + (PLOT * Math.log(ratio / TICKS[0])) / Math.log(TICKS[TICKS.length - 1] / TICKS[0]));
const text = (x: number, y: number, anchor: string, words: string): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${words.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;

function barOf({ name, peer, ratio, goal }: Bar, index: number): string[] {
  const y = TOP + ROW * index;
  const [left, right] = [xOf(Math.min(1, ratio)), xOf(Math.max(1, ratio))];
  return [
    text(LABELS - 10, y + 12, 'end', `${name} · ${peer.split(' ')[0]}`),
    `<rect x="${left}" y="${y + 2}" width="${Math.max(1, right - left)}" height="13" fill="${ratio < 1 ? '#c2410c' : '#2b7a9b'}"/>`,
    ...(goal ? [`<path d="M${xOf(goal)} ${y}v17" stroke="#111" stroke-width="2"/>`] : []),
    text(Math.max(right, xOf(goal ?? 1)) + 6, y + 12, 'start', figure(ratio)),
  ];
}

export function chartOf(bars: readonly Bar[]): string {
  const [width, height] = [LABELS + PLOT + MARGIN, TOP + ROW * bars.length + 10];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#111">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(LABELS + PLOT / 2, 16, 'middle', "The peer's time divided by ours; the black mark is the goal"),
    ...TICKS.flatMap((tick) => [
      text(xOf(tick), TOP - 10, 'middle', `${tick}`),
      `<path d="M${xOf(tick)} ${TOP - 4}V${height - 6}" stroke="${tick === 1 ? '#666' : '#ddd'}"/>`,
    ]),
    ...bars.flatMap(barOf),
    '</svg>\n',
  ].join('\n');
}
