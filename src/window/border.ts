export const BORDERS = [
  'replicate',
  'constant',
  'symmetric',
  'reflect',
  'circular',
  'pseudo-cyclic',
  'shrink',
] as const;
export type Border = (typeof BORDERS)[number];

export const modulo = (value: number, period: number): number => ((value % period) + period) % period;

/** The index that stands in for `index` on an axis of `length`, or −1 where no sample does. */
export function borderIndex(index: number, length: number, border: Exclude<Border, 'pseudo-cyclic'>): number {
  if (index >= 0 && index < length) return index;
  switch (border) {
    case 'replicate':
      return index < 0 ? 0 : length - 1;
    case 'symmetric': {
      const phase = modulo(index, 2 * length);
      return Math.min(phase, 2 * length - 1 - phase);
    }
    case 'reflect': {
      const phase = modulo(index, Math.max(1, 2 * length - 2));
      return Math.min(phase, 2 * length - 2 - phase);
    }
    case 'circular':
      return modulo(index, length);
    default:
      return -1;
  }
}
