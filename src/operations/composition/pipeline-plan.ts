/** Validates the steps of a pipeline, and works out which array each of them reads. */
import { Problem } from '../../problem.js';
import { quoted, suggestion } from '../../words.js';
import type { PreparedCall } from '../context.js';
import { type Preparer, type RequestFields, located } from './define-composition.js';
import { checkTotals } from './limits.js';
import { namesInMap } from './shared-steps.js';

export interface StepRequest {
  readonly operation: string;
  readonly id?: string;
  readonly params?: RequestFields;
  readonly inputs?: Readonly<Record<string, string>>;
}

/** An array by name: one of the request's, or a step's `result` (`source` alone) or output. */
export interface Reference {
  readonly text: string;
  readonly source: string;
  readonly output?: string;
}

export interface Step {
  readonly id: string;
  readonly call: PreparedCall;
  /** By the path of the input that each feeds. */
  readonly reads: ReadonlyMap<string, Reference>;
  /** Its `image` is the latest result so far. */
  readonly readsLatest: boolean;
}

export interface PipelinePlan {
  readonly steps: readonly Step[];
  readonly keep: readonly Reference[];
}

export function inStep(error: unknown, index: number, id: string): unknown {
  return located(error, `Step ${index} (${quoted(id)})`, `steps.${index}`);
}

/** What can be referred to so far. */
class Names {
  private readonly kinds = new Map<string, 'input' | 'arrays' | 'measurements'>();

  constructor(paths: readonly string[]) {
    if (paths.includes('image')) this.kinds.set('image', 'input');
    for (const name of namesInMap(paths)) this.add(name, 'input', 'inputs');
  }

  get hasImage(): boolean {
    return this.kinds.has('image') || [...this.kinds.values()].includes('arrays');
  }

  add(name: string, kind: 'input' | 'arrays' | 'measurements', field: string): void {
    if (this.kinds.has(name) || (name === 'image' && kind !== 'input')) {
      const wayOut = field === 'id' ? 'Give the step an id of its own' : 'Choose another name';
      throw new Problem('conflicting-fields', `${quoted(name)} already names an input or a step. ${wayOut}.`, field);
    }
    this.kinds.set(name, kind);
  }

  resolve(text: string, field: string): Reference {
    const refusal = (fact: string): Problem =>
      new Problem('invalid-parameter', `${field} refers to ${quoted(text)}, ${fact}`, field);
    const isStepOf = ([name, kind]: [string, string]): boolean => kind !== 'input' && text.startsWith(`${name}.`);
    const source = this.kinds.has(text) ? text : [...this.kinds].findLast(isStepOf)?.[0];
    if (source === undefined) {
      throw refusal(`which is neither an input nor an earlier step.${suggestion(text, this.kinds.keys())}`);
    }
    if (this.kinds.get(source) === 'measurements') throw refusal('but that step gives measurements and no array.');
    const output = text.slice(source.length + 1);
    return text === source || output === 'result' ? { text, source } : { text, source, output };
  }
}

function planStep(request: StepRequest, id: string, names: Names, preparer: Preparer): Step {
  const { params = {}, inputs = {} } = request;
  const operation = preparer.operationNamed(request.operation);
  const reads = new Map(Object.entries(inputs).map(([path, text]) => [path, names.resolve(text, `inputs.${path}`)]));
  const takesImage = Object.hasOwn(operation.inputs, 'image') && !operation.inputs.image.many;
  const readsLatest = takesImage && names.hasImage && !reads.has('image') && (params.image ?? null) === null;
  const call = preparer.prepare(operation, params, [...reads.keys(), ...(readsLatest ? ['image'] : [])]);
  names.add(id, operation.arrays === 'none' ? 'measurements' : 'arrays', 'id');
  return { id, call, reads, readsLatest };
}

export function planPipeline(
  { steps: requests, keep = [] }: { steps: readonly StepRequest[]; keep?: readonly string[] },
  paths: readonly string[],
  preparer: Preparer,
): { plan: PipelinePlan; steps: number; items: number } {
  const names = new Names(paths);
  const totals = { steps: 0, items: 0 };
  const steps = requests.map((request, index) => {
    const { id = request.operation } = request;
    try {
      const step = planStep(request, id, names, preparer);
      totals.steps += 1 + step.call.steps;
      totals.items += step.call.items;
      checkTotals(totals);
      return step;
    } catch (error) {
      throw inStep(error, index, id);
    }
  });
  return { plan: { steps, keep: keep.map((text) => names.resolve(text, 'keep')) }, ...totals };
}
