/** Nested lists into samples. */
import { type Dtype, type Samples, integerRange, isBig, isFloat, viewOf } from '../../array/dtype.js';
import { product } from '../../array/ndarray.js';
import { Problem } from '../../problem.js';
import { quoted, shapeText } from '../../words.js';
import { CLOSE_LIST, COMMA, OPEN_LIST } from '../text/ascii.js';
import type { JsonCursor } from './cursor.js';
import { LongList } from './long-list.js';
import { isList } from './parse.js';

const NON_FINITE = new Map<unknown, number>([
  [null, NaN],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
]);

export function describe(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  return isList(value) ? 'a list' : typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The lengths of the first list at each depth. */
function firstLengths(value: unknown): readonly number[] {
  if (value instanceof LongList) return value.shape;
  return Array.isArray(value) ? [value.length, ...firstLengths(value[0])] : [];
}

function countOf(value: unknown): number {
  if (value instanceof LongList) return value.count;
  return Array.isArray(value) ? value.reduce((total: number, item) => total + countOf(item), 0) : 1;
}

class Filler {
  private filled = 0;
  /** The indexes that lead to the current value. */
  private readonly path: number[];
  private readonly least: number;
  private readonly greatest: number;

  constructor(
    private readonly target: Samples,
    private readonly dtype: Dtype,
    private readonly shape: readonly number[],
    private readonly name: string,
  ) {
    this.path = shape.map(() => 0);
    [this.least, this.greatest] = isFloat(dtype) ? [0, 0] : integerRange(dtype).map(Number);
  }

  fromValue(value: unknown, depth: number): void {
    if (depth === this.shape.length) return this.store(value);
    if (value instanceof LongList) return this.fromText(value.open(), depth);
    if (!Array.isArray(value)) throw this.ragged(depth, `is ${describe(value)}`);
    if (value.length !== this.shape[depth]) throw this.ragged(depth, `has a length of ${value.length}`);
    for (let i = 0; i < value.length; i++) {
      this.path[depth] = i;
      this.fromValue(value[i], depth + 1);
    }
  }

  private fromText(cursor: JsonCursor, depth: number): void {
    if (!cursor.take(OPEN_LIST)) throw this.ragged(depth, `is ${describe(cursor.scalar())}`);
    const innermost = depth === this.shape.length - 1;
    let length = 0;
    if (cursor.peek() !== CLOSE_LIST) {
      do {
        this.path[depth] = length++;
        if (!innermost) this.fromText(cursor, depth + 1);
        else if (cursor.takeNumber()) this.storeNumber(cursor.decimal.value);
        else this.store(cursor.peek() === OPEN_LIST ? [] : cursor.scalar());
      } while (cursor.take(COMMA));
    }
    if (!cursor.take(CLOSE_LIST)) throw cursor.expected('"," or "]"');
    if (length !== this.shape[depth]) throw this.ragged(depth, `has a length of ${length}`);
  }

  private store(value: unknown): void {
    if (typeof value === 'bigint' && isBig(this.dtype)) return this.storeBig(value);
    const isNumeric = typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint';
    const number = isNumeric ? Number(value) : NON_FINITE.get(value);
    if (number === undefined) throw this.refusal(this.shape.length, `is ${describe(value)}, not a number`);
    this.storeNumber(number);
  }

  private storeNumber(value: number): void {
    const { dtype } = this;
    if (dtype === 'float32') {
      if (Number.isFinite(value) && !Number.isFinite(Math.fround(value))) throw this.misfit(value);
    } else if (dtype !== 'float64') {
      if (!Number.isInteger(value) || value < this.least || value > this.greatest) throw this.misfit(value);
      if (isBig(dtype)) return this.storeBig(BigInt(value));
    }
    this.target[this.filled++] = value;
  }

  private storeBig(value: bigint): void {
    const fitted = this.dtype === 'int64' ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value);
    if (fitted !== value) throw this.misfit(value);
    this.target[this.filled++] = value;
  }

  private misfit(value: number | bigint): Problem {
    return this.refusal(this.shape.length, `is ${value}, which ${this.dtype} cannot hold. Give another dtype`);
  }

  private ragged(depth: number, fact: string): Problem {
    return this.refusal(depth, `${fact}, but the first lists give the shape ${shapeText(this.shape)}`);
  }

  private refusal(depth: number, fact: string): Problem {
    const indexes = this.path.slice(0, depth).map((index) => `[${index}]`);
    return new Problem('invalid-array', `${this.name}${indexes.join('')} ${fact}.`, this.name);
  }
}

/** Stores the values of lists that are nested as `shape` says. */
export function fillFromLists(
  target: Samples,
  dtype: Dtype,
  lists: unknown,
  shape: readonly number[],
  name: string,
): void {
  new Filler(target, dtype, shape, name).fromValue(lists, 0);
}

/** The shape of nested lists. It never promises more samples than they hold, so it is safe to allocate. */
export function shapeOfLists(lists: unknown, name: string): readonly number[] {
  const shape = firstLengths(lists);
  if (product(shape) !== countOf(lists)) {
    // Some list has another length. Filling nothing finds it, and throws.
    fillFromLists(viewOf('float64', new ArrayBuffer(0), 0, 0), 'float64', lists, shape, name);
  }
  return shape;
}
