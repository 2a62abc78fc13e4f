import { CLOSE_LIST, COMMA, OPEN_LIST, OPEN_OBJECT, QUOTE } from '../text/ascii.js';
import { JsonCursor } from './cursor.js';

const SHORTEST_LONG_LIST = 1024;
/** Enough to tell that a list has too many dimensions. */
const MOST_DIMENSIONS = 8;

/**
 * A long list that holds no object, left as text. Its numbers go straight into an array once their type is known,
 * and never lie on the heap. Its syntax is checked only when it is read.
 */
export class LongList {
  private constructor(
    private readonly start: JsonCursor,
    readonly text: Buffer,
    /** The lengths of the first list at each depth. */
    readonly shape: readonly number[],
    /** How many values the lists hold in all. */
    readonly count: number,
  ) {}

  /** Steps over the list at the cursor if it is a long one. */
  static take(cursor: JsonCursor): LongList | undefined {
    const { bytes } = cursor;
    const start = new JsonCursor(bytes, cursor.field, cursor.at);
    const shape: number[] = [];
    while (shape.length < MOST_DIMENSIONS && cursor.take(OPEN_LIST)) shape.push(1);
    if (cursor.peek() === CLOSE_LIST) shape[shape.length - 1] = 0;
    let { at } = cursor;
    cursor.at = start.at;

    let depth = shape.length;
    let measuredDepth = depth;
    let count = 1;
    for (; depth > 0 && at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === COMMA) {
        count++;
        if (depth === measuredDepth) shape[depth - 1]++;
      } else if (byte === QUOTE) {
        at = cursor.closingQuote(at);
        if (at < 0) return undefined;
      } else if (byte < OPEN_LIST) continue;
      else if (byte === OPEN_LIST) depth++;
      else if (byte === CLOSE_LIST) measuredDepth = Math.min(measuredDepth, --depth);
      else if (byte === OPEN_OBJECT) return undefined;
    }
    if (depth > 0) {
      cursor.at = bytes.length;
      throw cursor.expected('"]"');
    }
    if (at - start.at < SHORTEST_LONG_LIST) return undefined;
    cursor.at = at;
    return new LongList(start, bytes.subarray(start.at, at), shape, count);
  }

  /** A new cursor at the opening bracket. */
  open(): JsonCursor {
    return new JsonCursor(this.start.bytes, this.start.field, this.start.at);
  }
}
