/** JSON as programs really write it: any byte-order mark, Python's bare NaN, and integers of 64 bits. */
import { isDeepStrictEqual } from 'node:util';
import { Problem } from '../../problem.js';
import { quoted } from '../../words.js';
import { CLOSE_LIST, CLOSE_OBJECT, COLON, COMMA, OPEN_LIST, OPEN_OBJECT, QUOTE } from '../text/ascii.js';
import { narrowText } from '../text/charset.js';
import { JsonCursor, type JsonScalar } from './cursor.js';
import { LongList } from './long-list.js';

/** An integer that a float64 would round is a bigint. Tell lists and objects apart with `isList` and `isRecord`. */
export type JsonValue = JsonScalar | LongList | JsonValue[] | JsonRecord;
export type JsonRecord = { [key: string]: JsonValue };

const DEEPEST = 64;
/** Bounds the heap that one text can take. The numbers of an input array do not count. */
const MOST_VALUES = 4_000_000;

class Parser {
  constructor(
    private readonly cursor: JsonCursor,
    private readonly longLists: 'keep' | 'expand' = 'keep',
    private readonly count = { values: 0 },
  ) {}

  value(depth: number): JsonValue {
    const { cursor } = this;
    if (++this.count.values > MOST_VALUES) {
      const detail = `The JSON has more than ${MOST_VALUES} values outside its input arrays, at ${cursor.place()}.`;
      throw new Problem('limit-exceeded', detail, cursor.field);
    }
    const next = cursor.peek();
    if (next !== OPEN_LIST && next !== OPEN_OBJECT) return cursor.scalar();
    if (depth >= DEEPEST) throw cursor.expected(`at most ${DEEPEST} levels of nesting`);
    if (next === OPEN_OBJECT) return this.record(depth);
    return (this.longLists === 'keep' && LongList.take(cursor)) || this.list(depth);
  }

  list(depth: number): JsonValue[] {
    const { cursor } = this;
    const items: JsonValue[] = [];
    cursor.take(OPEN_LIST);
    if (cursor.take(CLOSE_LIST)) return items;
    do items.push(this.value(depth + 1));
    while (cursor.take(COMMA));
    if (!cursor.take(CLOSE_LIST)) throw cursor.expected('"," or "]"');
    return items;
  }

  private record(depth: number): JsonRecord {
    const { cursor } = this;
    const members = new Map<string, JsonValue>();
    cursor.take(OPEN_OBJECT);
    if (cursor.take(CLOSE_OBJECT)) return {};
    do {
      if (cursor.peek() !== QUOTE) throw cursor.expected('a name in double quotes');
      const key = cursor.string();
      if (!cursor.take(COLON)) throw cursor.expected('":"');
      const value = this.value(depth + 1);
      const earlier = members.get(key);
      if (earlier !== undefined && !isSame(earlier, value)) {
        const detail = `${quoted(key)} is given twice with different values, the second ending at ${cursor.place()}.`;
        throw new Problem('conflicting-fields', detail, cursor.field ?? key);
      }
      members.set(key, value);
    } while (cursor.take(COMMA));
    if (!cursor.take(CLOSE_OBJECT)) throw cursor.expected('"," or "}"');
    // Unlike assignment, this makes `__proto__` a key like any other.
    return Object.fromEntries(members);
  }
}

function isSame(a: JsonValue, b: JsonValue): boolean {
  if (a instanceof LongList && b instanceof LongList && a.text.equals(b.text)) return true;
  return isDeepStrictEqual(plainJson(a, 'exact'), plainJson(b, 'exact'));
}

/** `field` names the text in messages, if it is not the whole body. The result refers to `source`: keep it unchanged. */
export function parseJson(source: Uint8Array | string, field?: string): JsonValue {
  const cursor = new JsonCursor(narrowText(typeof source === 'string' ? Buffer.from(source) : source), field);
  const value = new Parser(cursor).value(0);
  if (cursor.peek() >= 0) throw cursor.expected('the end');
  return value;
}

export const isList = (value: unknown): value is LongList | unknown[] =>
  Array.isArray(value) || value instanceof LongList;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !isList(value);

/** The items of a list. Those that are long lists themselves stay compact. */
export function itemsOf(list: LongList | readonly unknown[]): readonly unknown[] {
  return list instanceof LongList ? new Parser(list.open()).list(0) : list;
}

/** A parsed value as `JSON.parse` would give it. Large integers are rounded to float64 unless asked for `exact`. */
export function plainJson(value: unknown, integers: 'rounded' | 'exact' = 'rounded'): unknown {
  const count = { values: 0 };
  const plain = (part: unknown): unknown => {
    if (typeof part === 'bigint') return integers === 'exact' ? part : Number(part);
    if (part instanceof LongList) return new Parser(part.open(), 'expand', count).list(0).map(plain);
    if (Array.isArray(part)) return part.map(plain);
    return isRecord(part)
      ? Object.fromEntries(Object.entries(part).map(([key, member]) => [key, plain(member)]))
      : part;
  };
  return plain(value);
}
