/** What is drawn on the source, and what can be drawn there by dragging. */
import { computed } from '@preact/signals';
import type { Rectangle } from '../../src/array/ndarray.js';
import type { Mark } from '../picture/draw-marks.js';
import { isRectangle, rectangleText, rectanglesIn } from '../picture/shapes.js';
import type { Parameter } from '../service/catalogue.js';
import { form, operation, setParameter } from './form.js';
import { run } from './run.js';
import { cutTemplate, templateRectangle } from './stand-ins.js';
import { chosenTool } from './view.js';

export interface Tool {
  readonly name: string;
  readonly label: string;
  readonly apply?: (drawn: Rectangle) => void;
}

const PAN: Tool = { name: 'pan', label: 'Pan' };

const shapeParameters = computed(() =>
  (operation.value?.parameters ?? []).filter(
    ({ schema }) => schema.title === 'Point' || (schema.items ?? schema).title === 'Rectangle',
  ),
);

/** A click is not a rectangle. */
const onDrag =
  (apply: (drawn: Rectangle) => void): Tool['apply'] =>
  (drawn) => {
    if (drawn.width * drawn.height > 1) apply(drawn);
  };

function toolFor({ name, schema }: Parameter): Tool {
  const set = (text: string): void => setParameter(name, text);
  if (schema.title === 'Point') {
    const apply = ({ x, y, width, height }: Rectangle): void => set(`${x + (width - 1) / 2},${y + (height - 1) / 2}`);
    return { name, label: `Set ${name}`, apply };
  }
  if (!schema.items) return { name, label: `Set ${name}`, apply: onDrag((drawn) => set(rectangleText(drawn))) };
  const add = (drawn: Rectangle): void =>
    set([...rectanglesIn(form.value.parameters[name]), drawn].map(rectangleText).join('; '));
  return { name, label: `Add to ${name}`, apply: onDrag(add) };
}

export const tools = computed((): Tool[] => {
  const takesTemplate = operation.value?.inputs.some(({ name }) => name === 'template');
  const cutter = { name: 'template', label: 'Cut template', apply: onDrag(cutTemplate) };
  return [PAN, ...shapeParameters.value.map(toolFor), ...(takesTemplate ? [cutter] : [])];
});

export const tool = computed(() => tools.value.find(({ name }) => name === chosenTool.value) ?? PAN);

export const marks = computed((): Mark[] => {
  const given = shapeParameters.value.flatMap(({ name, schema }) =>
    rectanglesIn(form.value.parameters[name]).map((box, index): Mark => ({
      ...box,
      kind: 'given',
      label: schema.items ? `${index}` : name,
    })),
  );
  const found = Object.values(run.state.value.answer?.measurements ?? {}).flatMap((list) =>
    Array.isArray(list) && list.every(isRectangle)
      ? list.map((box, index): Mark => ({ ...box, kind: 'found', label: `${index}` }))
      : [],
  );
  const template = templateRectangle.value;
  return [...(template ? [{ ...template, kind: 'template', label: 'template' } as const] : []), ...given, ...found];
});
