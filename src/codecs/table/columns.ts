/** Finds the columns that a request names. */
import { Problem } from '../../problem.js';
import { quoted, suggestion } from '../../words.js';
import type { Outline, Row } from './outline.js';

const MOST_HEADER_ROWS = 3;

/** Where a name stands in a header: as it is written, or else in any letter case and spacing. */
function placesOf(wanted: string, names: readonly string[]): number[] {
  const folded = (name: string): string => name.normalize().replace(/\s+/g, ' ').trim().toLowerCase();
  const places = (isSame: (name: string) => boolean): number[] =>
    [...names.keys()].filter((index) => isSame(names[index]));
  return names.includes(wanted) ? places((name) => name === wanted) : places((name) => folded(name) === folded(wanted));
}

/** The header's names. If they lack the wanted ones, as a row of units does, a row just above that has them serves. */
export function namesOf(
  { cells, header, titles, width, paddedWidth }: Outline,
  wanted: readonly string[] = [],
): string[] | undefined {
  if (!header) return undefined;
  const textsOf = ({ line }: Row): string[] => {
    cells.split(line);
    return Array.from({ length: paddedWidth }, (_, index) => (index < cells.count ? cells.text(index) : ''));
  };
  const above = titles.slice(1 - MOST_HEADER_ROWS).filter(({ filled, words }) => filled === width && words > 1);
  const rows = [header, ...above.reverse()].map(textsOf);
  return rows.find((names) => wanted.every((name) => placesOf(name, names).length > 0)) ?? rows[0];
}

export function columnIndex(
  wanted: string,
  names: readonly string[] | undefined,
  width: number,
  table: string,
): number {
  const places = placesOf(wanted, names ?? []);
  if (places.length === 1) return places[0];
  if (places.length > 1) {
    const detail = `${table} has ${places.length} columns named ${quoted(wanted)}. Give columns one of the indexes ${places.slice(0, 8).join(', ')}.`;
    throw new Problem('ambiguous-input', detail, 'columns');
  }
  if (/^\s*\d+\s*$/.test(wanted) && Number(wanted) < width) return Number(wanted);
  const advice = names
    ? suggestion(wanted, names)
    : ` No header was found: give indexes from 0 to ${width - 1}, or header=true if the first row has the names.`;
  throw new Problem(
    'input-mismatch',
    `columns has ${quoted(wanted)}, but ${table} has no such column.${advice}`,
    'columns',
  );
}
