/**
 * TIFF, with its stored samples. sharp and geotiff each return wrong values, and no error, for some layouts, so the
 * layout is read here, and only the fax, JPEG and WebP schemes are left to sharp.
 */
import { type NdArray, byteLengthOf, bytesOf } from '../../array/ndarray.js';
import type { DecodeOptions } from '../parameters.js';
import { unsupported } from '../refusals.js';
import { copyInto, pictureLayout } from '../samples.js';
import { readWithSharp } from '../sharp/read.js';
import { readBlocks } from './blocks.js';
import { decompressorFor } from './compression.js';
import { type Directory, TiffFile } from './directory.js';
import { upright } from './orientation.js';
import { type Page, RESAVE, pageOf } from './page.js';
import { expandPalettes } from './palette.js';
import { rowBytesOf } from './samples.js';
import { PHOTOMETRIC, TAG, UNCOMPRESSED } from './tags.js';

const SHARP_SCHEMES = new Set([2, 3, 4, 6, 7, 50001]);
const OTHER_SCHEMES: Readonly<Record<number, string>> = {
  33003: 'JPEG 2000',
  33005: 'JPEG 2000',
  34712: 'JPEG 2000',
  34887: 'LERC',
  34925: 'LZMA',
  50002: 'JPEG XL',
};

interface Stack {
  readonly pages: readonly Page[];
  /** The bytes from one page to the next, where they share a directory. */
  readonly step: number;
}

const areAlike = (a: Page, b: Page): boolean =>
  (['width', 'height', 'channels', 'bits', 'dtype', 'orientation'] as const).every((key) => a[key] === b[key]) &&
  !a.colorMap === !b.colorMap;

/** ImageJ writes a large stack as one directory followed by all the pages, whose number is in the description. */
function imageJStack(file: TiffFile, { at, fields }: Directory, page: Page): Stack | undefined {
  const description = fields.get(TAG.description);
  const text = description ? file.slice(description.at, Math.min(description.count, 256)).toString('latin1') : '';
  const count = Number(/^ImageJ=.*\nimages=(\d{1,6})\n/.exec(text)?.[1]);
  const start = file.valueAt(page.offsets, 0);
  const step = page.height * rowBytesOf(page) * page.planes;
  // Other programs copy the description when they save one page of such a stack.
  if (!(count > 1) || page.compression !== UNCOMPRESSED || at > start || file.bytes.length <= start + step + 16) return;
  file.slice(start, count * step);
  return { pages: new Array<Page>(count).fill(page), step };
}

function stackOf(file: TiffFile, warn: (message: string) => void): Stack {
  const directories = file.directories();
  const pages = directories.map((directory) => pageOf(file, directory));
  if (pages.length === 1) return imageJStack(file, directories[0], pages[0]) ?? { pages, step: 0 };
  if (pages.every((page) => areAlike(page, pages[0]))) return { pages, step: 0 };
  warn(`${file.name} has ${pages.length} pages that differ in size or type. Only the first was read.`);
  return { pages: [pages[0]], step: 0 };
}

async function readForeignPage(
  target: Buffer,
  file: TiffFile,
  page: Page,
  index: number,
  options: DecodeOptions,
): Promise<void> {
  const picture = await readWithSharp('TIFF', file.bytes, options, { page: index, autoOrient: false });
  if (picture.data.byteLength !== target.length) {
    throw unsupported(file.name, `a TIFF with these samples under compression ${page.compression}`, RESAVE);
  }
  copyInto(target, bytesOf(picture.data));
  options.allocator.release(picture);
  // sharp inverts these.
  if (page.photometric === PHOTOMETRIC.minIsWhite)
    for (let i = 0; i < target.length; i += page.channels) target[i] ^= 0xff;
}

export async function readTiff(bytes: Uint8Array, options: DecodeOptions): Promise<NdArray> {
  const { name, allocator } = options;
  const file = new TiffFile(bytes, name);
  const { pages, step } = stackOf(file, options.warn);
  const [{ dtype, height, width, channels, colorMap, orientation }] = pages;
  const stored = allocator.allocate(pictureLayout(dtype, height, width, channels, pages.length), name, 'overwritten');
  const pageBytes = byteLengthOf(stored) / pages.length;

  for (const [index, page] of pages.entries()) {
    const target = bytesOf(stored.data).subarray(index * pageBytes, (index + 1) * pageBytes);
    const decompress = await decompressorFor(page.compression);
    if (!decompress && !SHARP_SCHEMES.has(page.compression)) {
      throw unsupported(
        name,
        `a TIFF compressed with ${OTHER_SCHEMES[page.compression] ?? `scheme ${page.compression}`}`,
        RESAVE,
      );
    }
    if (decompress && page.photometric !== PHOTOMETRIC.yCbCr) {
      readBlocks(target, file, page, { decompress, allocator, shift: index * step });
    } else await readForeignPage(target, file, page, index, options);
  }
  return upright(colorMap ? expandPalettes(stored, file, pages, allocator) : stored, orientation, allocator, name);
}
