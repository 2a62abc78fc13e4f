/** Text is parsed as bytes. Only UTF-16 has to be converted first: UTF-8 and Windows-1252 agree on all the syntax. */
import { isUtf8 } from 'node:buffer';
import { bytesOf } from '../../array/ndarray.js';

/** How many bytes `charsetOf` looks at. */
export const CHARSET_BYTES = 4;
/** Windows-1252 from 0x80 to 0x9f, where it departs from Latin-1. Some releases of Node decode it as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SLICE_BYTES = 1 << 22;

export interface Charset {
  readonly utf16?: 'utf-16le' | 'utf-16be';
  /** The length of the byte-order mark. */
  readonly mark: number;
}

export function charsetOf([a, b, c, d]: Uint8Array): Charset {
  if (a === 0xef && b === 0xbb && c === 0xbf) return { mark: 3 };
  if (a === 0xff && b === 0xfe) return { utf16: 'utf-16le', mark: 2 };
  if (a === 0xfe && b === 0xff) return { utf16: 'utf-16be', mark: 2 };
  if (a && b === 0 && !d) return { utf16: 'utf-16le', mark: 0 };
  if (a === 0 && b && !c) return { utf16: 'utf-16be', mark: 0 };
  return { mark: 0 };
}

/** Returns a function that turns each next chunk after the mark into UTF-8. Call it with no chunk at the end. */
export function transcoder({ utf16 }: Charset): (chunk?: Uint8Array) => Buffer {
  if (!utf16) return (chunk) => (chunk ? bytesOf(chunk) : Buffer.alloc(0));
  const decoder = new TextDecoder(utf16);
  return (chunk) => Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
}

export function* slicesOf(bytes: Uint8Array, length = SLICE_BYTES): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += length) yield bytes.subarray(at, at + length);
}

/** A whole text without its byte-order mark, converted if it is UTF-16. */
export function narrowText(bytes: Uint8Array): Buffer {
  const charset = charsetOf(bytes);
  const text = bytes.subarray(charset.mark);
  if (!charset.utf16) return bytesOf(text);
  const convert = transcoder(charset);
  return Buffer.concat([...Array.from(slicesOf(text), (slice) => convert(slice)), convert()]);
}

/** One string or cell: UTF-8 if it is valid as that, else Windows-1252. */
export function decodeText(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}
