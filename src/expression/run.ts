/** Runs a program on a tile. Each step is one vector loop over the tile's results. */
import type { Amount } from '../kernels/arithmetic.js';
import { kernels, scoped } from '../kernels/heap.js';
import {
  type Doubles,
  ONES,
  ORIGIN,
  type Triple,
  copyPart,
  countOf,
  crop,
  newPlane,
  toDoubles,
  volumeOf,
} from '../kernels/plane.js';
import { fillOutside } from '../window/patch.js';
import { reduceBare } from './bare.js';
import { type Windows, reduceCells } from './cells.js';
import { type Program, type Step, applyPrimitive, stepsFor } from './program.js';

export interface Environment {
  /** Of the results. */
  readonly shape: Triple;
  readonly variables?: readonly Amount[];
  readonly windows?: Windows;
}

/** `amount` may have a value for every position, of which the stride keeps some. */
function assign(target: Doubles, amount: Amount, stride: Triple): void {
  if (typeof amount === 'number') return kernels.fillDoubles(target.address, countOf(target), amount);
  const { dtype, address } = crop(amount, ORIGIN, target.shape, stride);
  if (dtype === 'float64') kernels.packRows(target.address, address, 1, 8 * countOf(target), 0);
  else kernels.toDoubles[dtype](target.address, address, countOf(target));
}

function reduce(
  target: Doubles,
  step: Step & { kind: 'reduce' },
  steps: readonly Step[],
  scalars: (step: number) => Doubles,
  windows: Windows,
): void {
  const [window, percent] = step.operands.map((operand) => steps[operand]);
  const fixed = percent === undefined ? 0 : percent.kind === 'constant' ? percent.value : undefined;
  // A percent that varies is known only for the results, and the fast filters would need it at every position.
  if (window.kind !== 'input' || step.reducer === 'product' || (fixed === undefined && volumeOf(windows.stride) > 1)) {
    return reduceCells(target, step, steps, scalars, windows);
  }
  assign(
    target,
    reduceBare(step.reducer, windows.patches[window.index], windows.aperture, fixed ?? scalars(step.operands[1])),
    windows.stride,
  );
}

function runStep(
  target: Doubles,
  step: Step,
  steps: readonly Step[],
  scalars: (step: number) => Doubles,
  { variables = [], windows }: Environment,
): void {
  if (step.kind === 'constant') assign(target, step.value, ONES);
  else if (step.kind === 'variable') assign(target, variables[step.index], ONES);
  else if (step.kind === 'apply')
    applyPrimitive(
      step.primitive,
      target.address,
      step.operands.map((operand) => scalars(operand).address),
      countOf(target),
    );
  else if (step.kind === 'reduce' && windows) reduce(target, step, steps, scalars, windows);
  else if (step.kind === 'sample' && windows) {
    const patch = windows.patches[step.index];
    if (patch.inside) copyPart(target, fillOutside(toDoubles(patch), patch.inside, NaN), step.cell, windows.stride);
    else assign(target, copyPart(newPlane(patch.dtype, target.shape), patch, step.cell, windows.stride), ONES);
  }
}

/** Returns the function that gives the planes of the program's results. A plane is reused once its last reader has run. */
export function evaluator({ steps, results }: Program): (environment: Environment) => Doubles[] {
  const order = stepsFor(steps, results).filter((place) => !steps[place].windowed);
  const lastReader = new Map<number, number>();
  for (const place of order)
    for (const read of stepsFor(steps, steps[place].operands, (step) => step.windowed)) lastReader.set(read, place);
  const spentBy = new Map(order.map((place): [number, number[]] => [place, []]));
  for (const [read, reader] of lastReader)
    if (!steps[read].windowed && !results.includes(read)) spentBy.get(reader)?.push(read);

  return (environment) => {
    const planes: Doubles[] = [];
    const spare: Doubles[] = [];
    for (const place of order) {
      const target = (planes[place] = spare.pop() ?? newPlane('float64', environment.shape));
      scoped(() => runStep(target, steps[place], steps, (read) => planes[read], environment));
      for (const spent of spentBy.get(place) ?? []) spare.push(planes[spent]);
    }
    return results.map((place) => planes[place]);
  };
}
