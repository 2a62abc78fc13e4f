/** Puts a page together from its strips or tiles. */
import type { Allocator } from '../../array/allocator.js';
import { copyBytes } from '../../array/copy.js';
import { sizeOf } from '../../array/dtype.js';
import { byteLengthOf } from '../../array/ndarray.js';
import { orDamaged } from '../refusals.js';
import { pictureLayout } from '../samples.js';
import type { Decompressor } from './compression.js';
import type { TiffFile } from './directory.js';
import type { Page } from './page.js';
import { rowBytesOf, samplesOfBlock } from './samples.js';
import { UNCOMPRESSED } from './tags.js';

const REVERSED_BITS = Uint8Array.from({ length: 256 }, (_, byte) =>
  parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2),
);

interface Block {
  readonly plane: number;
  readonly top: number;
  readonly left: number;
  /** The rows that lie inside the page. */
  readonly rows: number;
  readonly packed: Buffer;
}

/** `shift` moves every offset, for pages that share one directory. Throws at a block that is not all in the file. */
function* blocksOf(file: TiffFile, page: Page, shift: number): Generator<Block> {
  const { offsets, byteCounts, blockWidth, blockHeight } = page;
  let index = 0;
  for (let plane = 0; plane < page.planes; plane++) {
    for (let top = 0; top < page.height; top += blockHeight) {
      for (let left = 0; left < page.width; left += blockWidth, index++) {
        const rows = Math.min(blockHeight, page.height - top);
        const at = index < offsets.count ? file.valueAt(offsets, index) : 0;
        const stated = byteCounts && index < byteCounts.count ? file.valueAt(byteCounts, index) : 0;
        // Old writers leave out the byte counts of uncompressed strips.
        const length = !stated && page.compression === UNCOMPRESSED ? rows * rowBytesOf(page) : stated;
        if (!at || !length) throw file.damaged(`strip or tile ${index} is missing`);
        yield { plane, top, left, rows, packed: file.slice(at + shift, length) };
      }
    }
  }
}

function place(target: Buffer, samples: Uint8Array, page: Page, { plane, top, left, rows }: Block): void {
  const pixelBytes = page.channels * sizeOf(page.dtype);
  const partBytes = pixelBytes / page.planes;
  const columns = Math.min(page.blockWidth, page.width - left);
  for (let row = 0; row < rows; row++) {
    const from = row * page.blockWidth * partBytes;
    const to = ((top + row) * page.width + left) * pixelBytes + plane * partBytes;
    if (page.planes === 1) copyBytes(target, to, samples, from, columns * pixelBytes);
    else {
      for (let byte = 0; byte < partBytes; byte++) {
        for (let x = 0; x < columns; x++) target[to + x * pixelBytes + byte] = samples[from + x * partBytes + byte];
      }
    }
  }
}

export function readBlocks(
  target: Buffer,
  file: TiffFile,
  page: Page,
  { decompress, allocator, shift }: { decompress: Decompressor; allocator: Allocator; shift: number },
): void {
  // A tile may be far larger than its page.
  const blockLayout = pictureLayout(page.dtype, page.blockHeight, page.blockWidth, page.channels / page.planes);
  allocator.admit(blockLayout, file.name);
  const endReservation = allocator.reserve(byteLengthOf(blockLayout), file.name);
  const rowBytes = rowBytesOf(page);
  try {
    for (const block of blocksOf(file, page, shift)) {
      const samples = orDamaged(file.name, 'TIFF', () => {
        const packed = page.bitsReversed ? block.packed.map((byte) => REVERSED_BITS[byte]) : block.packed;
        const stored = decompress(packed, page.blockHeight * rowBytes);
        if (stored.length < block.rows * rowBytes) throw new Error('a strip or tile ends early');
        return samplesOfBlock(stored.subarray(0, block.rows * rowBytes), page, file.bigEndian);
      });
      place(target, samples, page, block);
    }
  } finally {
    endReservation();
  }
}
