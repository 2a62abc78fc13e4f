/** Reads the kernels' signatures, and writes the module's entry file and its TypeScript types from them. */

export interface Signature {
  readonly module: string;
  readonly name: string;
  readonly parameters: readonly (readonly [name: string, type: string])[];
  readonly returns: string;
  /** The sample types that a generic kernel is compiled for; empty for a plain one. */
  readonly types: readonly string[];
}

const ALL_TYPES = ['u8', 'i8', 'u16', 'i16', 'u32', 'i32', 'u64', 'i64', 'f32', 'f64'];
const TYPE_GROUPS: Record<string, string[]> = {
  all: ALL_TYPES,
  // WebAssembly has no vector minimum or maximum of 64-bit integers.
  ordered: ALL_TYPES.filter((type) => type !== 'u64' && type !== 'i64'),
};

const dtypeOf = (type: string): string => ({ u: 'uint', i: 'int', f: 'float' })[type[0]] + type.slice(1);

/** A kernel is an exported function below a line `// @kernel`, which for a generic one goes on to list its types. */
export function signaturesOf(module: string, source: string): Signature[] {
  const pattern = /^\/\/ @kernel(.*)\nexport function (\w+)(?:<T>)?\(([^)]*)\): (\w+)/gm;
  return [...source.matchAll(pattern)].map(([, types, name, parameters, returns]) => ({
    module,
    name,
    returns,
    parameters: [...parameters.matchAll(/(\w+): (\w+)/g)].map(([, parameter, type]) => [parameter, type] as const),
    types: (types.match(/\w+/g) ?? []).flatMap((type) => TYPE_GROUPS[type] ?? [type]),
  }));
}

/** WebAssembly cannot export a generic function, so each sample type gets an export such as `widen_uint8`. */
export function entrySource(signatures: readonly Signature[]): string {
  const lines = signatures.flatMap(({ module, name, parameters, returns, types }) => {
    if (types.length === 0) return [`export { ${name} } from '../${module}';`];
    const declared = parameters.map(([parameter, type]) => `${parameter}: ${type}`).join(', ');
    const passed = parameters.map(([parameter]) => parameter).join(', ');
    const body = (type: string): string => `${returns === 'void' ? '' : 'return '}${name}<${type}>(${passed});`;
    return [
      `import { ${name} } from '../${module}';`,
      ...types.map((type) => `export function ${name}_${dtypeOf(type)}(${declared}): ${returns} { ${body(type)} }`),
    ];
  });
  return lines.join('\n');
}

export function typesSource(signatures: readonly Signature[]): string {
  const valueType = (type: string): string => (/^[iu]64$/.test(type) ? 'bigint' : type === 'void' ? type : 'number');
  const members = signatures.map(({ name, parameters, returns, types }) => {
    const declared = parameters.map(([key, type]) => `${key}: ${type === 'bool' ? 'boolean' : valueType(type)}`);
    const call = `(${declared.join(', ')}) => ${valueType(returns)}`;
    const dtypes = types.map((type) => `'${dtypeOf(type)}'`).join(' | ');
    return `  readonly ${name}: ${dtypes ? `Readonly<Record<${dtypes}, ${call}>>` : call};`;
  });
  return `// Generated from assembly/.\nexport interface Kernels {\n${members.join('\n')}\n}\n`;
}
