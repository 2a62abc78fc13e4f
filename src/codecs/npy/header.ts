import { type Dtype, isFloat, isSigned, sizeOf } from '../../array/dtype.js';
import { type Layout, bytesOf, product } from '../../array/ndarray.js';
import { quoted } from '../../words.js';
import { type AxesOptions, axesFor } from '../axes.js';
import { damaged, unsupported } from '../refusals.js';

export const NPY_MAGIC = '\x93NUMPY';
const LONGEST_HEADER = 65_536;
const ALIGNMENT = 64;

/** What each of NumPy's type codes is read as. */
const DTYPE_BY_CODE: Readonly<Record<string, Dtype>> = {
  b1: 'uint8',
  u1: 'uint8',
  i1: 'int8',
  u2: 'uint16',
  i2: 'int16',
  u4: 'uint32',
  i4: 'int32',
  u8: 'uint64',
  i8: 'int64',
  f2: 'float32',
  f4: 'float32',
  f8: 'float64',
  c8: 'float32',
  c16: 'float64',
};

export interface NpyHeader {
  /** The type and shape once read. */
  readonly dtype: Dtype;
  /** As the file has it: a complex number counts as one item. */
  readonly shape: readonly number[];
  readonly kind: 'plain' | 'bool' | 'half' | 'complex';
  /** The stored bytes of one item. */
  readonly itemSize: number;
  readonly bigEndian: boolean;
  /** Set only where it makes a difference. */
  readonly fortranOrder: boolean;
  /** Where the samples start, and how many bytes they take. */
  readonly dataOffset: number;
  readonly dataLength: number;
}

/** The header at the start of `bytes`, or undefined if more bytes are needed. */
export function readNpyHeader(bytes: Uint8Array, name: string): NpyHeader | undefined {
  if (bytes.length < 12) return undefined;
  const file = bytesOf(bytes);
  const version = file[6];
  if (version < 1 || version > 3) throw damaged(name, 'npy', `it claims the version ${version}`);
  const [start, length] = version === 1 ? [10, file.readUInt16LE(8)] : [12, file.readUInt32LE(8)];
  if (length > LONGEST_HEADER) throw damaged(name, 'npy', `its header claims ${length} bytes`);
  if (file.length < start + length) return undefined;

  const text = file.toString('latin1', start, start + length);
  const descr = /['"]descr['"]\s*:\s*(?:['"]([^'"]*)['"]|\[)/.exec(text);
  const order = /['"]fortran_order['"]\s*:\s*(True|False)/.exec(text);
  const lengths = /['"]shape['"]\s*:\s*\(([^)]*)\)/.exec(text)?.[1].replace(/\s/g, '');
  if (!descr || !order || lengths === undefined || !/^(\d{1,15}L?(,|$))*$/.test(lengths)) {
    throw damaged(name, 'npy', `its header is ${quoted(text.trim())}`);
  }
  const [, byteOrder, code] = /^([<>|=]?)([a-z]\d+)$/.exec(descr[1] ?? '') ?? [];
  if (!Object.hasOwn(DTYPE_BY_CODE, code)) {
    const type = descr[1] === undefined ? 'records' : `the type ${quoted(descr[1])}`;
    throw unsupported(name, `an npy file of ${type}`, 'Save integers, floats, complex numbers or booleans');
  }
  const shape = lengths.match(/\d+/g)?.map(Number) ?? [1];
  const itemSize = Number(code.slice(1));
  return {
    dtype: DTYPE_BY_CODE[code],
    shape,
    kind: code === 'b1' ? 'bool' : code === 'f2' ? 'half' : code.startsWith('c') ? 'complex' : 'plain',
    itemSize,
    bigEndian: byteOrder === '>' && itemSize > 1,
    fortranOrder: order[1] === 'True' && shape.filter((side) => side > 1).length > 1,
    dataOffset: start + length,
    dataLength: product(shape) * itemSize,
  };
}

/** The array that a header stands for. The parts of a complex number are two channels, and a vector is one column. */
export function npyLayout({ dtype, shape, kind }: NpyHeader, options: AxesOptions): Layout {
  if (kind !== 'complex') return { dtype, shape, axes: axesFor(shape, options) };
  const paired = shape.length === 1 ? [shape[0], 1, 2] : [...shape, 2];
  return { dtype, shape: paired, axes: axesFor(paired, { name: options.name }) };
}

/** A version 1 header. It is 128 bytes long for any vector or matrix, so it can be written again in place. */
export function writeNpyHeader({ dtype, shape }: Pick<Layout, 'dtype' | 'shape'>): Uint8Array {
  const size = sizeOf(dtype);
  const descr = `${size === 1 ? '|' : '<'}${isFloat(dtype) ? 'f' : isSigned(dtype) ? 'i' : 'u'}${size}`;
  const tuple = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const text = `${NPY_MAGIC}\x01\0\0\0{'descr': '${descr}', 'fortran_order': False, 'shape': (${tuple}), }`;
  const length = Math.ceil((text.length + 1) / ALIGNMENT) * ALIGNMENT;
  const header = Buffer.from(`${text.padEnd(length - 1)}\n`, 'latin1');
  header.writeUInt16LE(length - 10, 8);
  return header;
}
