/** The arrays that `switch` chooses between, and the type and size that they agree on. */
import type { Dtype } from '../../array/dtype.js';
import { type NdArray, sameShape } from '../../array/ndarray.js';
import { Problem } from '../../problem.js';
import { shapeText } from '../../words.js';

export interface Port {
  readonly name: string;
  readonly array: NdArray;
}

export function commonDtype([first, ...others]: readonly Port[], requireSameType: boolean): Dtype {
  const odd = others.find(({ array }) => array.dtype !== first.array.dtype);
  if (!odd) return first.array.dtype;
  if (!requireSameType) return 'float64';
  const detail = `${odd.name} is ${odd.array.dtype} and ${first.name} is ${first.array.dtype}, which requireSameType forbids.`;
  throw new Problem('input-mismatch', detail, odd.name);
}

export function sizeMismatch(odd: Port, usual: Port, advice: string): Problem {
  const detail = `${odd.name} is ${shapeText(odd.array.shape)} and ${usual.name} is ${shapeText(usual.array.shape)}. ${advice}.`;
  return new Problem('input-mismatch', detail, odd.name);
}

/** The first port with more than one sample, and the first whose size differs from it. */
export function sizesOf(ports: readonly Port[]): { readonly usual?: Port; readonly odd?: Port } {
  const [usual, ...others] = ports.filter(({ array }) => array.data.length > 1);
  return { usual, odd: others.find(({ array }) => !sameShape(array.shape, usual.array.shape)) };
}
