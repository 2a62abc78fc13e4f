/**
 * Writes the kernels for small square medians: straight-line minima and maxima with a column in every lane. Several
 * rows of results are made at once, so that the sorted rows and merged runs that they have in common are made once
 * (Adams 2021). Whatever no result needs is never written.
 */

const SIDES = [3, 5, 7, 9];
/** Twice as many run a sixth faster, but take the build twice as long. */
const ROWS_AT_ONCE = 8;

interface Value {
  readonly id: number;
  readonly operands: readonly Value[];
  readonly code: (names: string[]) => string;
}

class Network {
  private readonly runs = new Map<string, Value[]>();
  private made = 0;

  constructor(private readonly side: number) {}

  /** The medians of the windows whose top rows are `first` up to `end`. */
  medians(first: number, end: number, core: Value[] = [], coreRows = [0, 0], rank = (this.side ** 2 - 1) / 2): Value[] {
    const [top, bottom] = [end - 1, first + this.side];
    const middle = (first + end) / 2;
    if (top > bottom) return [...this.medians(first, middle), ...this.medians(middle, end)];
    const added =
      coreRows[0] === coreRows[1]
        ? this.sortedRows(top, bottom)
        : this.merge(this.sortedRows(top, coreRows[0]), this.sortedRows(coreRows[1], bottom));
    if (end - first === 1) return [this.select(core, added, rank)];
    // Of the samples that all these windows share, only those within reach of the rank can be a median.
    const lowest = Math.max(0, rank - (end - first - 1) * this.side);
    const candidates = this.merge(core, added).slice(lowest, rank + 1);
    return [
      [first, middle],
      [middle, end],
    ].flatMap(([from, to]) => this.medians(from, to, candidates, [top, bottom], rank - lowest));
  }

  private value(operands: Value[], code: Value['code']): Value {
    return { id: this.made++, operands, code };
  }

  private extreme(which: 'lesser' | 'greater', a: Value, b: Value): Value {
    return this.value([a, b], ([left, right]) => `${which}<T>(${left}, ${right})`);
  }

  /** Batcher's odd-even merge of two sorted lists. */
  private merge(a: Value[], b: Value[]): Value[] {
    if (a.length === 0 || b.length === 0) return [...a, ...b];
    const ordered = (x: Value, y: Value): Value[] => [this.extreme('lesser', x, y), this.extreme('greater', x, y)];
    if (a.length === 1 && b.length === 1) return ordered(a[0], b[0]);
    const [[least, ...evens], odds] = [0, 1].map((parity) =>
      this.merge(
        a.filter((_, i) => i % 2 === parity),
        b.filter((_, i) => i % 2 === parity),
      ),
    );
    const pairs = Math.min(evens.length, odds.length);
    return [
      least,
      ...evens.slice(0, pairs).flatMap((even, i) => ordered(even, odds[i])),
      ...evens.slice(pairs),
      ...odds.slice(pairs),
    ];
  }

  private sort(values: Value[]): Value[] {
    const half = values.length >> 1;
    return half === 0 ? values : this.merge(this.sort(values.slice(0, half)), this.sort(values.slice(half)));
  }

  /** One rank of two sorted lists: the least, over all ways of taking rank + 1 samples, of the greatest taken. */
  private select(a: Value[], b: Value[], rank: number): Value {
    const ways: Value[] = [];
    for (let fromA = Math.max(0, rank + 1 - b.length); fromA <= Math.min(a.length, rank + 1); fromA++) {
      const [x, y] = [a[fromA - 1], b[rank - fromA]];
      ways.push(x && y ? this.extreme('greater', x, y) : (x ?? y));
    }
    return ways.reduce((least, way) => this.extreme('lesser', least, way));
  }

  /** The sorted samples of the rows from `top` up to `bottom`. Runs are cut at odd rows, where neighbours cut them too. */
  private sortedRows(top: number, bottom: number): Value[] {
    if (top >= bottom) return [];
    const key = `${top}-${bottom}`;
    let run = this.runs.get(key);
    if (!run) {
      const cut = top + 2 ** Math.ceil(Math.log2(bottom - top) - 1);
      const load = (x: number): Value => this.value([], () => `v128.load(row${top}, ${x} * sizeof<T>())`);
      run =
        bottom - top === 1
          ? this.sort(Array.from({ length: this.side }, (_, x) => load(x)))
          : this.merge(this.sortedRows(top, cut), this.sortedRows(cut, bottom));
      this.runs.set(key, run);
    }
    return run;
  }
}

function kernelSource(side: number, rows: number): string {
  const results = new Network(side).medians(0, rows);
  const needed = new Set<Value>();
  const need = (value: Value): void => {
    if (needed.has(value)) return;
    needed.add(value);
    value.operands.forEach(need);
  };
  results.forEach(need);
  const nameOf = (value: Value): string => `n${value.id}`;
  const body = [...needed]
    .sort((a, b) => a.id - b.id)
    .flatMap((value) => [
      `const ${nameOf(value)} = ${value.code(value.operands.map(nameOf))};`,
      ...(results.includes(value)
        ? [`v128.store(to + ${results.indexOf(value)} * targetPitch, ${nameOf(value)});`]
        : []),
    ]);
  const rowAddresses = Array.from({ length: rows + side - 1 }, (_, row) => `const row${row} = from + ${row} * pitch;`);
  // The last vector of a row and the last group of rows overlap those before them, so nothing is written outside.
  return `
function median${side}<T>(target: usize, source: usize, rows: i32, width: i32): void {
  const targetPitch = width * <i32>sizeof<T>();
  const pitch = (width + ${side - 1}) * <i32>sizeof<T>();
  for (let y = 0; y < rows; y += ${rows}) {
    const top = min(y, rows - ${rows});
    for (let x = 0; x < targetPitch; x += 16) {
      const left = min(x, targetPitch - 16);
      const from = source + top * pitch + left;
      const to = target + top * targetPitch + left;
      ${[...rowAddresses, ...body].join('\n      ')}
    }
  }
}`;
}

export function medianNetworksSource(): string {
  return `import { greater, lesser } from '../lanes';
${SIDES.map((side) => kernelSource(side, ROWS_AT_ONCE)).join('\n')}

/** Returns false, having done nothing, if the side has no network or the results are too few for it. */
// @kernel ordered
export function squareMedian<T>(target: usize, source: usize, rows: i32, width: i32, side: i32): bool {
  if (width * <i32>sizeof<T>() < 16 || rows < ${ROWS_AT_ONCE}) return false;
  ${SIDES.map((side) => `if (side == ${side}) median${side}<T>(target, source, rows, width);`).join('\n  else ')}
  else return false;
  return true;
}
`;
}
