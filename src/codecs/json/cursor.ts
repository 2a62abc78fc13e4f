import { constants } from 'node:buffer';
import { Problem } from '../../problem.js';
import { quoted } from '../../words.js';
import { BACKSLASH, LINE_FEED, POINT, QUOTE, isWhitespace } from '../text/ascii.js';
import { decodeText } from '../text/charset.js';
import { DecimalScanner } from '../text/decimal.js';

export type JsonScalar = null | boolean | number | bigint | string;

const WORDS = Object.entries({ null: null, true: true, false: false, NaN, Infinity, '-Infinity': -Infinity });
/** A sign and the digits of the largest 64-bit integer. */
const LONGEST_INTEGER = 21;

/** A position in JSON text, and the tokens that can be read there. */
export class JsonCursor {
  readonly decimal = new DecimalScanner();

  /** `field` is the part of the request that holds the text, if it is not the whole body. */
  constructor(
    readonly bytes: Buffer,
    readonly field: string | undefined,
    public at = 0,
  ) {}

  /** The next byte that is not white space, or -1 at the end. */
  peek(): number {
    const { bytes } = this;
    while (this.at < bytes.length) {
      if (!isWhitespace(bytes[this.at])) return bytes[this.at];
      this.at++;
    }
    return -1;
  }

  /** Steps over `byte` if it comes next. */
  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  /** Steps over a number that a float64 holds with all its integer digits, and leaves it in `decimal.value`. */
  takeNumber(): boolean {
    if (this.peek() < 0) return false;
    const end = this.decimal.scan(this.bytes, this.at, this.bytes.length, POINT);
    if (end === this.at || Math.abs(this.decimal.value) > Number.MAX_SAFE_INTEGER) return false;
    this.at = end;
    return true;
  }

  scalar(): JsonScalar {
    if (this.takeNumber()) return this.decimal.value;
    if (this.peek() === QUOTE) return this.string();
    const { bytes, at } = this;
    this.at = this.decimal.scan(bytes, at, bytes.length, POINT);
    if (this.at > at) {
      const digits = this.at - at <= LONGEST_INTEGER ? bytes.toString('latin1', at, this.at) : '';
      return /^-?\d+$/.test(digits) ? BigInt(digits) : this.decimal.value;
    }
    for (const [word, value] of WORDS) {
      let matched = 0;
      while (matched < word.length && bytes[at + matched] === word.charCodeAt(matched)) matched++;
      if (matched < word.length) continue;
      this.at += matched;
      return value;
    }
    throw this.expected('a value');
  }

  /** The position of the quote that closes the string which opens at `start`, or -1. */
  closingQuote(start: number): number {
    const { bytes } = this;
    for (let end = bytes.indexOf(QUOTE, start + 1); end >= 0; end = bytes.indexOf(QUOTE, end + 1)) {
      let before = end - 1;
      while (bytes[before] === BACKSLASH) before--;
      if ((end - before) % 2 === 1) return end;
    }
    return -1;
  }

  string(): string {
    const end = this.closingQuote(this.at);
    if (end < 0) throw this.expected('a string with a closing quote');
    if (end - this.at >= constants.MAX_STRING_LENGTH) {
      throw new Problem('limit-exceeded', `The string at ${this.place()} is too long. Send the file as multipart.`);
    }
    let text = decodeText(this.bytes.subarray(this.at + 1, end));
    try {
      if (text.includes('\\')) text = JSON.parse(`"${text}"`) as string;
    } catch {
      throw this.expected('a string with valid escapes');
    }
    this.at = end + 1;
    return text;
  }

  place(): string {
    const before = this.bytes.subarray(0, this.at);
    let line = 1;
    for (let i = 0; i < before.length; i++) if (before[i] === LINE_FEED) line++;
    return `line ${line}, column ${this.at - before.lastIndexOf(LINE_FEED)}`;
  }

  expected(what: string): Problem {
    const found = this.peek() < 0 ? 'the end' : quoted(decodeText(this.bytes.subarray(this.at, this.at + 16)));
    const detail = `${this.field ?? 'The body'} is not valid JSON: expected ${what} at ${this.place()}, but found ${found}.`;
    return new Problem('malformed-request', detail, this.field);
  }
}
