export const DTYPES = [
  'uint8',
  'int8',
  'uint16',
  'int16',
  'uint32',
  'int32',
  'uint64',
  'int64',
  'float32',
  'float64',
] as const;

export type Dtype = (typeof DTYPES)[number];
export type FloatDtype = 'float32' | 'float64';
export type BigDtype = 'uint64' | 'int64';

export interface SamplesByDtype {
  uint8: Uint8Array;
  int8: Int8Array;
  uint16: Uint16Array;
  int16: Int16Array;
  uint32: Uint32Array;
  int32: Int32Array;
  uint64: BigUint64Array;
  int64: BigInt64Array;
  float32: Float32Array;
  float64: Float64Array;
}

export type Samples = SamplesByDtype[Dtype];

type View<D extends Dtype> = {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): SamplesByDtype[D];
  readonly BYTES_PER_ELEMENT: number;
};

const VIEWS: { [D in Dtype]: View<D> } = {
  uint8: Uint8Array,
  int8: Int8Array,
  uint16: Uint16Array,
  int16: Int16Array,
  uint32: Uint32Array,
  int32: Int32Array,
  uint64: BigUint64Array,
  int64: BigInt64Array,
  float32: Float32Array,
  float64: Float64Array,
};

export function viewOf<D extends Dtype>(
  dtype: D,
  buffer: ArrayBufferLike,
  byteOffset: number,
  length: number,
): SamplesByDtype[D] {
  return new VIEWS[dtype](buffer, byteOffset, length);
}

export const sizeOf = (dtype: Dtype): number => VIEWS[dtype].BYTES_PER_ELEMENT;
export const isFloat = (dtype: Dtype): dtype is FloatDtype => dtype === 'float32' || dtype === 'float64';
export const isBig = (dtype: Dtype): dtype is BigDtype => dtype === 'uint64' || dtype === 'int64';
export const isSigned = (dtype: Dtype): boolean => !dtype.startsWith('u');

/** The default type of a result that is not whole. */
export const realType = (dtype: Dtype): FloatDtype =>
  sizeOf(dtype) <= 2 || dtype === 'float32' ? 'float32' : 'float64';

/** The least and the greatest value of an integer type. */
export function integerRange(dtype: Dtype): [least: bigint, greatest: bigint] {
  const span = 1n << BigInt(8 * sizeOf(dtype));
  return isSigned(dtype) ? [-span / 2n, span / 2n - 1n] : [0n, span - 1n];
}

/** Whether `dtype` stores `value` without changing it. */
export function holds(dtype: Dtype, value: number): boolean {
  if (isFloat(dtype)) return dtype === 'float64' || Object.is(Math.fround(value), value);
  const [least, greatest] = integerRange(dtype);
  return Number.isInteger(value) && value >= least && value <= greatest;
}
