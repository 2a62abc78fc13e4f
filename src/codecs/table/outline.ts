/** Where the titles, the header and the numbers lie in the first lines of a table, given its delimiter. */
import { POINT } from '../text/ascii.js';
import { DecimalScanner } from '../text/decimal.js';
import type { Cells } from './cells.js';
import type { Line } from './lines.js';
import { isErrorValue, isMissing, readingsOf } from './spelling.js';

const MISSING = 0;
const NUMBER = 1;
const WORD = 2;

export interface Row {
  readonly line: Line;
  readonly kinds: Uint8Array;
  readonly filled: number;
  readonly numbers: number;
  readonly words: number;
}

export interface Outline {
  readonly cells: Cells;
  /** The rows above the body, without the header. */
  readonly titles: readonly Row[];
  readonly header?: Row;
  readonly body: readonly Row[];
  /** The cells of a usual row, and the same without the columns at its end that have neither name nor value. */
  readonly paddedWidth: number;
  readonly width: number;
  /** How many rows of the usual width hold a number. */
  readonly support: number;
}

const decimal = new DecimalScanner();

function kindOf(cells: Cells, index: number): number {
  const [start, end] = [cells.starts[index], cells.ends[index]];
  if (start === end) return MISSING;
  if (decimal.scan(cells.bytes, start, end, POINT) === end) return NUMBER;
  const text = cells.text(index);
  if (isMissing(text)) return MISSING;
  const { point, comma } = readingsOf(text);
  // A failed formula stands where a number should, and must not pass for a header.
  return (point ?? comma) === undefined && !isErrorValue(text) ? WORD : NUMBER;
}

function rowOf(line: Line, cells: Cells): Row {
  cells.split(line);
  const kinds = new Uint8Array(cells.count);
  const counts = [0, 0, 0];
  for (let index = 0; index < kinds.length; index++) counts[(kinds[index] = kindOf(cells, index))]++;
  return { line, kinds, filled: cells.filled, numbers: counts[NUMBER], words: counts[WORD] };
}

/** The rows of that length at which most of the numbers stand. Titles come first, so a tie goes to the later rows. */
function usualRows(rows: readonly Row[]): Row[] {
  const totals = new Map<number, number>();
  let [usual, most] = [0, 1];
  for (const { kinds, numbers } of rows) {
    const total = (totals.get(kinds.length) ?? 0) + numbers;
    totals.set(kinds.length, total);
    if (numbers > 0 && total >= most) [usual, most] = [kinds.length, total];
  }
  return rows.filter(({ kinds, numbers }) => numbers > 0 && kinds.length === usual);
}

/** For each column, whether it has at least as many numbers as words. */
function numericColumns(rows: readonly Row[], width: number): boolean[] {
  return Array.from({ length: width }, (_, column) => {
    const count = (kind: number): number =>
      rows.reduce((total, { kinds }) => total + Number(kinds[column] === kind), 0);
    return count(NUMBER) >= count(WORD);
  });
}

/** `hasHeader` is what the request says of the first row, if anything. */
export function outlineOf(lines: readonly Line[], cells: Cells, hasHeader?: boolean): Outline {
  const all = lines.map((line) => rowOf(line, cells)).filter(({ filled }) => filled > 0);
  const rows = hasHeader ? all.slice(1) : all;
  const usual = usualRows(rows);
  const paddedWidth = usual[0]?.kinds.length ?? 0;
  const filledWidth = Math.max(0, ...usual.map(({ filled }) => filled));
  const outline = (titles: Row[], header: Row | undefined, body: Row[]): Outline => {
    const width = Math.min(Math.max(filledWidth, header?.filled ?? 0), paddedWidth);
    return { cells, titles, header, body, paddedWidth, width, support: usual.length };
  };
  if (hasHeader !== undefined || usual.length === 0) return outline([], hasHeader ? all[0] : undefined, rows);

  const numeric = numericColumns(usual, paddedWidth);
  const fits = ({ kinds, filled }: Row): boolean => kinds.length >= filledWidth && filled <= paddedWidth;
  const hasStrayWord = ({ kinds }: Row): boolean => kinds.some((kind, column) => kind === WORD && numeric[column]);
  const isLoneWord = ({ words, filled, kinds }: Row): boolean =>
    filledWidth > 1 && words === 1 && filled === 1 && kinds[0] === WORD;

  const firstSound = rows.findIndex((row) => row.numbers > 0 && fits(row) && !hasStrayWord(row));
  const above = rows.slice(0, firstSound < 0 ? rows.indexOf(usual[0]) : firstSound);
  const headerAt = above.findLastIndex(
    (row) => row.numbers === 0 && fits(row) && hasStrayWord(row) && !isLoneWord(row),
  );
  // Whatever might be a spoilt row of numbers stays in the body, where it is reported.
  const isTitle = (row: Row): boolean =>
    headerAt >= 0
      ? row.words > 0 && row.numbers === 0 && !fits(row)
      : isLoneWord(row) || (!fits(row) && row.words > 0 && (row.numbers === 0 || row.kinds[0] === WORD));
  let bodyAt = headerAt + 1;
  while (bodyAt < above.length && isTitle(rows[bodyAt])) bodyAt++;
  const titles = above.slice(0, bodyAt).filter((_, index) => index !== headerAt);
  return outline(titles, rows[headerAt], rows.slice(bodyAt));
}
