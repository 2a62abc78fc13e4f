/** Rectangles and points as they are written in a field. */
import type { Rectangle } from '../../src/array/ndarray.js';
import { isRecord } from '../service/reply.js';

export const rectangleText = ({ x, y, width, height }: Rectangle): string => [x, y, width, height].join(',');

export const isRectangle = (value: unknown): value is Rectangle =>
  isRecord(value) && [value.x, value.y, value.width, value.height].every(Number.isFinite);

/** Nothing, while the text is half typed. */
function itemsIn(text: string): unknown[] {
  try {
    const parsed: unknown = JSON.parse(/^\s*[[{]/.test(text) ? text : `[[${text.replaceAll(';', '],[')}]]`);
    return Array.isArray(parsed) && typeof parsed[0] === 'object' ? parsed : [parsed];
  } catch {
    return [];
  }
}

/** Reads `x,y,width,height; …` or JSON. A point is the one pixel at it. */
export function rectanglesIn(text = ''): Rectangle[] {
  return itemsIn(text)
    .map((item) => {
      if (!Array.isArray(item)) return { width: 1, height: 1, ...(item as object) };
      const [x, y, width = 1, height = 1] = item as unknown[];
      return { x, y, width, height };
    })
    .filter(isRectangle);
}
