/**
 * Writes the kernels that part two to four interleaved channels, and join them, in one pass. They are generated because
 * a byte shuffle is a single instruction only when its pattern is a constant.
 */

const CHANNEL_COUNTS = [2, 3, 4];
const SAMPLE_SIZES = [1, 2, 4, 8];
const PLANES = ['a', 'b', 'c', 'd'];
const NO_BYTE = -128;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** Where a byte of a vector of one channel lies among as many interleaved pixels. */
const interleavedAt = (size: number, channels: number, channel: number, byte: number): number =>
  (Math.floor(byte / size) * channels + channel) * size + (byte % size);

/** Loads a vector from each of `sources`, and stores one at each of `targets`. `origins` lists where each byte comes from. */
function shuffleSource(sources: string[], targets: string[], origins: number[]): string {
  const gathered = (target: number): string =>
    sources
      .map((_, source) =>
        origins.slice(16 * target, 16 * target + 16).map((origin) => (origin >> 4 === source ? origin & 15 : NO_BYTE)),
      )
      .flatMap((pattern, source) =>
        pattern.some((byte) => byte !== NO_BYTE) ? [`v128.swizzle(v${source}, i8x16(${pattern.join(', ')}))`] : [],
      )
      .reduce((all, part) => `v128.or(${all}, ${part})`);
  return [
    ...sources.map((address, source) => `const v${source} = v128.load(${address});`),
    ...targets.map((address, target) => `v128.store(${address}, ${gathered(target)});`),
  ].join('\n      ');
}

function loopSource(size: number, channels: number, joining: boolean): string {
  const planes = PLANES.slice(0, channels).map((plane) => `${plane} + at`);
  const pixels = upTo(channels).map((vector) => `pixels + ${16 * vector}`);
  const places = upTo(16 * channels).map((byte) => interleavedAt(size, channels, byte >> 4, byte & 15));
  const body = joining
    ? shuffleSource(
        planes,
        pixels,
        places.map((_, place) => places.indexOf(place)),
      )
    : shuffleSource(pixels, planes, places);
  return `
  if (sizeof<T>() == ${size} && channels == ${channels}) {
    for (let at = 0; at < count * ${size}; at += 16, pixels += ${16 * channels}) {
      ${body}
    }
  }`;
}

function kernelSource(name: string, joining: boolean): string {
  const loops = SAMPLE_SIZES.flatMap((size) => CHANNEL_COUNTS.map((channels) => loopSource(size, channels, joining)));
  const planes = PLANES.map((plane) => `${plane}: usize`).join(', ');
  return `// @kernel u8 u16 u32 u64
export function ${name}<T>(pixels: usize, count: i32, channels: i32, ${planes}): void {${loops.join('')}
}
`;
}

export const channelShufflesSource = (): string =>
  kernelSource('splitChannels', false) + kernelSource('joinChannels', true);
