import type { Rectangle } from '../../src/array/ndarray.js';
import type { Projection } from './projection.js';

const COLOURS = { given: '#fbbf24', template: '#38bdf8', found: '#4ade80', probe: '#f472b6' };
const LABEL_HEIGHT = 16;
/** The probe stays in sight when a sample is smaller than this. */
const SMALLEST_BOX = 7;

export interface Mark extends Rectangle {
  readonly kind: keyof typeof COLOURS;
  readonly label?: string;
}

export function drawMark(context: CanvasRenderingContext2D, mark: Mark, projection: Projection): void {
  const box = projection.toScreen(mark);
  const [width, height] = [Math.max(box.width, SMALLEST_BOX), Math.max(box.height, SMALLEST_BOX)];
  const [x, y] = [box.x - (width - box.width) / 2, box.y - (height - box.height) / 2];
  // A dark rim keeps the line clear on any picture.
  Object.assign(context, { strokeStyle: '#0009', lineWidth: 4 }).strokeRect(x, y, width, height);
  Object.assign(context, { strokeStyle: COLOURS[mark.kind], lineWidth: 2 }).strokeRect(x, y, width, height);
  if (!mark.label) return;

  // The template's best match is its own box, so its label leaves room for that one's number.
  const left = mark.kind === 'template' ? x + LABEL_HEIGHT + 2 : x;
  const top = y > LABEL_HEIGHT ? y - LABEL_HEIGHT : y;
  Object.assign(context, { font: '600 11px system-ui, sans-serif', textAlign: 'left', textBaseline: 'middle' });
  context.fillStyle = COLOURS[mark.kind];
  context.fillRect(left - 1, top, context.measureText(mark.label).width + 10, LABEL_HEIGHT);
  context.fillStyle = '#000';
  context.fillText(mark.label, left + 4, top + LABEL_HEIGHT / 2 + 1);
}
