/** What is drawn on the source, and what can be drawn there by dragging. */
import { computed } from '@preact/signals';
import type { Rectangle } from '../../src/array/ndarray.js';
import type { Mark } from '../picture/draw-marks.js';
import { isRecord } from '../service/reply.js';
import { form, operation, rectangleText, rectanglesIn, setParameter } from './form.js';
import { run } from './run.js';
import { cutTemplate, templateRectangle } from './stand-ins.js';
import { chosenTool } from './view.js';

export interface Tool {
  readonly name: string;
  readonly label: string;
  readonly apply?: (rectangle: Rectangle) => void;
}

const PAN: Tool = { name: 'pan', label: 'Pan' };

const rectangleParameters = computed(() =>
  (operation.value?.parameters ?? []).filter(({ schema }) => (schema.items ?? schema).title === 'Rectangle'),
);

export const tools = computed((): Tool[] => {
  const setters = rectangleParameters.value.map(({ name, schema }): Tool => {
    if (!schema.items)
      return { name, label: `Set ${name}`, apply: (drawn) => setParameter(name, rectangleText(drawn)) };
    const add = (drawn: Rectangle): void =>
      setParameter(name, [...rectanglesIn(name), drawn].map(rectangleText).join('; '));
    return { name, label: `Add to ${name}`, apply: add };
  });
  const takesTemplate = operation.value?.inputs.some(({ name }) => name === 'template');
  return [PAN, ...setters, ...(takesTemplate ? [{ name: 'template', label: 'Cut template', apply: cutTemplate }] : [])];
});

export const tool = computed(() => tools.value.find(({ name }) => name === chosenTool.value) ?? PAN);

const isRectangle = (value: unknown): value is Rectangle =>
  isRecord(value) && [value.x, value.y, value.width, value.height].every((member) => typeof member === 'number');

export const marks = computed((): Mark[] => {
  const given = rectangleParameters.value.flatMap(({ name, schema }) =>
    form.value.parameters[name]
      ? rectanglesIn(name).map((box, index): Mark => ({
          ...box,
          kind: 'given',
          label: schema.items ? `${index}` : name,
        }))
      : [],
  );
  const found = Object.values(run.state.value.answer?.measurements ?? {}).flatMap((list) =>
    Array.isArray(list) && list.every(isRectangle)
      ? list.map((box, index): Mark => ({ ...box, kind: 'found', label: `${index}` }))
      : [],
  );
  const template = templateRectangle.value;
  return [...found, ...given, ...(template ? [{ ...template, kind: 'template', label: 'template' } as const] : [])];
});
