import { normalise } from '../call/normalise.js';
import { parametersOf } from '../call/request-schema.js';
import { isRecord } from '../codecs/json/parse.js';
import type { InputDeclaration, Operation } from '../operations/define.js';
import type { Json } from './components.js';

const arrayObject = (value: unknown): unknown => (isRecord(value) ? value : { data: [value].flat() });

function publishedInput(value: unknown, { many }: InputDeclaration): unknown {
  if (many === 'list') return (value as unknown[]).map(arrayObject);
  if (!many) return arrayObject(value);
  return Object.fromEntries(Object.entries(value as Json).map(([name, member]) => [name, arrayObject(member)]));
}

/** An operation's example request with its shorthands written out, so that it fits the published schema. */
export function exampleRequest(operation: Operation): Json {
  const parameters = parametersOf(operation);
  const fields = Object.entries(operation.example.request).map(([name, value]) => {
    const input = operation.inputs[name] as InputDeclaration | undefined;
    return [name, input ? publishedInput(value, input) : normalise(value, parameters[name], name)];
  });
  return Object.fromEntries(fields);
}
