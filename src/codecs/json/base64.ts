import { Problem } from '../../problem.js';
import { describe } from './lists.js';

/** Standard or URL-safe base64, with or without padding, line breaks and a `data:` prefix. */
export function decodeBase64(value: unknown, field: string): Buffer {
  const refusal = (fact: string): Problem =>
    new Problem('invalid-array', `${field} must be base64, but ${fact}.`, field);
  if (typeof value !== 'string') throw refusal(`is ${describe(value)}`);
  const text = value.slice(/^data:[^,]{0,200};base64,/i.exec(value)?.[0].length ?? 0);
  const bytes = Buffer.from(text, 'base64');

  // Node skips what it cannot read. If nothing is missing, nothing was skipped, and the slower check is not needed.
  const digits = text.length - (text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0);
  const isAscii = Buffer.byteLength(text) === text.length;
  if (isAscii && digits % 4 !== 1 && bytes.length === Math.floor((digits * 3) / 4)) return bytes;
  const stray = /[^\w+/= \t\r\n-]|=[ \t\r\n]*[\w+/-]/.exec(text);
  if (stray) throw refusal(`has ${describe(stray[0])} at position ${value.length - text.length + stray.index}`);
  return bytes;
}
