import { Problem } from '../../problem.js';
import { quoted } from '../../words.js';
import type { TableOptions } from '../parameters.js';
import { COMMA } from '../text/ascii.js';
import { columnIndex, namesOf } from './columns.js';
import type { Line } from './lines.js';
import { NumberReader } from './numbers.js';
import type { Outline } from './outline.js';

/** How many cells have a say in the decimal mark. */
const MOST_SAMPLES = 4096;

const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt|average|mean):?$/i;
const TOTAL_INITIALS = [...Buffer.from('gstam')];

/** Reads the kept columns from the lines of a table's body. */
export class RowReader {
  /** The index of each kept column among the cells. */
  readonly columns: readonly number[];
  private readonly names: readonly string[] | undefined;
  private readonly mostFilled: number;
  private readonly numbers: NumberReader;
  /** Whether the first column is left out, so that a row of totals could pass for data. */
  private watchesLabels: boolean;

  constructor(
    private readonly outline: Outline,
    private readonly options: TableOptions,
  ) {
    const { cells, header, width, paddedWidth } = outline;
    // `columns` is meant for the data, and not for a bare kernel or mask in the same request.
    const wanted = options.spatial && !header ? undefined : options.columns;
    const names = namesOf(outline, wanted);
    this.names = names;
    this.columns = wanted?.map((column) => columnIndex(column, names, paddedWidth, options.name)) ?? [
      ...Array(width).keys(),
    ];
    this.watchesLabels = !this.columns.includes(0);
    this.mostFilled = wanted ? paddedWidth : width;
    this.numbers = new NumberReader(cells, this.samples(), options);
  }

  get columnNames(): string[] | undefined {
    const { names } = this;
    return names && this.columns.map((column) => names[column]);
  }

  /** Writes the line's numbers to `target` from `at`. Returns false if it has only empty cells. */
  read(line: Line, target: Float64Array, at: number): boolean {
    const { columns, numbers } = this;
    const { cells, width } = this.outline;
    cells.split(line);
    if (cells.filled === 0) return false;
    if (cells.count < width || cells.filled > this.mostFilled) throw this.ragged(line);
    if (this.watchesLabels) this.warnOfTotal(line);
    for (let i = 0; i < columns.length; i++) {
      if (!numbers.read(columns[i], line.number)) throw this.word(line, columns[i]);
      target[at + i] = numbers.decimal.value;
    }
    return true;
  }

  private warnOfTotal(line: Line): void {
    const { cells } = this.outline;
    // The first letter spares most rows the cost of a string.
    if (!TOTAL_INITIALS.includes(cells.bytes[cells.starts[0]] | 0x20) || !TOTAL.test(cells.text(0))) return;
    this.watchesLabels = false;
    const { name, warn } = this.options;
    warn(`${name}, line ${line.number}: the row labelled ${quoted(cells.text(0))} was read like any other.`);
  }

  private samples(): string[] {
    const { cells, body } = this.outline;
    const texts: string[] = [];
    for (const { line } of body) {
      cells.split(line);
      for (const column of this.columns) {
        if (column < cells.count && texts.push(cells.text(column)) === MOST_SAMPLES) return texts;
      }
    }
    return texts;
  }

  private ragged(line: Line): Problem {
    const { cells, width } = this.outline;
    const commas = cells.delimiter === COMMA ? ' If its commas are decimal marks, give decimal=comma.' : '';
    const fact = `the row has ${cells.count} ${cells.count === 1 ? 'cell' : 'cells'}, starting with ${quoted(cells.text(0))}, but the table has ${width}`;
    return this.refusal(line, `${fact}.${commas}`);
  }

  private word(line: Line, column: number): Problem {
    const { cells, header, body } = this.outline;
    const label = this.names?.[column] ? quoted(this.names[column]) : column;
    const isTop = !header && line.number === body[0].line.number;
    return this.refusal(
      line,
      `${quoted(cells.text(column))} in column ${label} is not a number. Pick the numeric columns with columns, or leave a missing cell empty.` +
        (isTop ? ' If the row is a header, give header=true; if it is a title, skipLines.' : ''),
    );
  }

  private refusal(line: Line, fact: string): Problem {
    const { name } = this.options;
    return new Problem('invalid-table', `${name}, line ${line.number}: ${fact}`, name);
  }
}
