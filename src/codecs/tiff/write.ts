/** Uncompressed TIFF of any sample type, one strip a page. sharp would clip all but uint8 and uint16. */
import { isFloat, isSigned, sizeOf } from '../../array/dtype.js';
import { type Layout, type NdArray, byteLengthOf, bytesOf, extentOf } from '../../array/ndarray.js';
import { PHOTOMETRIC, SAMPLE_FORMAT, TAG, UNCOMPRESSED } from './tags.js';

const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;
const SHORT = 3;
const LONG = 4;
const UNASSOCIATED_ALPHA = 2;

type Entry = readonly [tag: number, type: typeof SHORT | typeof LONG, values: readonly number[]];

function entriesOf(layout: Layout, stripOffset: number): Entry[] {
  const { dtype } = layout;
  const { depth, height, width, channels } = extentOf(layout);
  const colours = channels === 3 || channels === 4 ? 3 : 1;
  const format = isFloat(dtype) ? 'float' : isSigned(dtype) ? 'signed' : 'unsigned';
  const repeated = (value: number, count = channels): number[] => new Array<number>(count).fill(value);
  const entries: Entry[] = [
    [TAG.width, LONG, [width]],
    [TAG.height, LONG, [height]],
    [TAG.bitsPerSample, SHORT, repeated(8 * sizeOf(dtype))],
    [TAG.compression, SHORT, [UNCOMPRESSED]],
    [TAG.photometric, SHORT, [colours === 3 ? PHOTOMETRIC.rgb : PHOTOMETRIC.minIsBlack]],
    [TAG.stripOffsets, LONG, [stripOffset]],
    [TAG.samplesPerPixel, SHORT, [channels]],
    [TAG.rowsPerStrip, LONG, [height]],
    [TAG.stripByteCounts, LONG, [byteLengthOf(layout) / depth]],
    [TAG.planarConfiguration, SHORT, [1]],
    [TAG.extraSamples, SHORT, repeated(channels === colours + 1 ? UNASSOCIATED_ALPHA : 0, channels - colours)],
    [TAG.sampleFormat, SHORT, repeated(SAMPLE_FORMAT[format])],
  ];
  return entries.filter(([, , values]) => values.length > 0);
}

const valueSize = (type: Entry[1]): number => (type === SHORT ? 2 : 4);
/** The bytes of values that do not fit inside their entry. */
const spilledBytes = ([, type, { length }]: Entry): number =>
  length * valueSize(type) > 4 ? length * valueSize(type) : 0;

function directoryBytes(layout: Layout): number {
  return entriesOf(layout, 0).reduce((total, entry) => total + ENTRY_BYTES + spilledBytes(entry), 2 + 4);
}

/** The bytes before the samples, which start at a multiple of 8 so that a reader can map them. */
export function tiffHeadBytes(layout: Layout): number {
  return Math.ceil((HEADER_BYTES + extentOf(layout).depth * directoryBytes(layout)) / 8) * 8;
}

function writeDirectory(head: Buffer, start: number, entries: readonly Entry[], next: number): void {
  let at = head.writeUInt16LE(entries.length, start);
  let spill = head.writeUInt32LE(next, at + entries.length * ENTRY_BYTES);
  for (const entry of entries) {
    const [tag, type, values] = entry;
    head.writeUInt16LE(tag, at);
    head.writeUInt16LE(type, at + 2);
    head.writeUInt32LE(values.length, at + 4);
    if (spilledBytes(entry)) head.writeUInt32LE(spill, at + 8);
    let valueAt = spilledBytes(entry) ? spill : at + 8;
    for (const value of values) valueAt = head.writeUIntLE(value, valueAt, valueSize(type));
    spill += spilledBytes(entry);
    at += ENTRY_BYTES;
  }
}

export function writeTiff(array: NdArray): Uint8Array[] {
  const { depth } = extentOf(array);
  const head = Buffer.alloc(tiffHeadBytes(array));
  const step = directoryBytes(array);
  head.write('II*\0', 'latin1');
  head.writeUInt32LE(HEADER_BYTES, 4);
  for (let page = 0, at = HEADER_BYTES; page < depth; page++, at += step) {
    const entries = entriesOf(array, head.length + page * (array.data.byteLength / depth));
    writeDirectory(head, at, entries, page < depth - 1 ? at + step : 0);
  }
  return [head, bytesOf(array.data)];
}
