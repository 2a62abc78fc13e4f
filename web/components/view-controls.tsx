import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { type NdArray, extentOf } from '../../src/array/ndarray.js';
import { PALETTES } from '../picture/colours.js';
import { isColour } from '../picture/draw-samples.js';
import { tool, tools } from '../state/marks.js';
import { shownArray } from '../state/run.js';
import { decoded } from '../state/source.js';
import { channel, chosenTool, page, palette } from '../state/view.js';
import { Choice } from './controls.js';

export function Tools(): VNode {
  return (
    <div class="tools">
      <Choice
        label="Dragging on the source"
        options={tools.value.map(({ name, label }) => [name, label])}
        value={tool.value.name}
        onChange={(name) => (chosenTool.value = name)}
      />
      <Choice
        label="Colours"
        options={PALETTES.map((name) => [name, name[0].toUpperCase() + name.slice(1)])}
        value={palette.value}
        onChange={(name) => (palette.value = name)}
      />
    </div>
  );
}

function Slider({ label, index, count }: { label: string; index: Signal<number>; count: number }): VNode | null {
  if (count < 2) return null;
  const value = Math.min(index.value, count - 1);
  return (
    <div class="slider">
      <label for={`slider-${label}`}>{label}</label>
      <input
        id={`slider-${label}`}
        type="range"
        max={count - 1}
        value={value}
        onInput={(event) => (index.value = event.currentTarget.valueAsNumber)}
      />
      <span>{`${value} of 0–${count - 1}`}</span>
    </div>
  );
}

export function Sliders(): VNode {
  const arrays = [decoded.state.value.answer, shownArray.value?.array].filter((array) => array !== undefined);
  const most = (count: (array: NdArray) => number): number => Math.max(1, ...arrays.map(count));
  return (
    <>
      <Slider label="Page" index={page} count={most((array) => extentOf(array).depth)} />
      <Slider
        label="Channel"
        index={channel}
        count={most((array) => (isColour(array) ? 1 : extentOf(array).channels))}
      />
    </>
  );
}
