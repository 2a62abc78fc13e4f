import { isDeepStrictEqual } from 'node:util';
import { Problem } from '../problem.js';
import { quoted } from '../words.js';
import { type Mention, textOf } from './fields.js';
import { normalise } from './normalise.js';
import type { Schema } from './request-schema.js';
import { validate } from './validate.js';

function valueOf(mention: Mention, schema: Schema, name: string): unknown {
  return mention.from === 'json'
    ? normalise(mention.value, schema, name)
    : normalise(textOf(mention, name), schema, name, true);
}

/** Repeated parts make one list. Anywhere else, a field that is mentioned again must say the same. */
function valuesOf(mentions: readonly Mention[], schema: Schema, name: string): unknown[] {
  const parts = mentions.filter((mention) => mention.from === 'part');
  if (schema.type !== 'array' || parts.length < 2) return mentions.map((mention) => valueOf(mention, schema, name));
  const joined =
    schema.items?.type === 'array'
      ? parts.map((part) => valueOf(part, schema.items as Schema, name))
      : parts.flatMap((part) => valueOf(part, schema, name));
  const others = mentions.filter((mention) => mention.from !== 'part');
  return [joined, ...others.map((mention) => valueOf(mention, schema, name))];
}

const shown = (value: unknown): string =>
  typeof value === 'object' ? quoted(JSON.stringify(value, asText)) : quoted(String(value));
const asText = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' || ArrayBuffer.isView(value) ? '…' : value;

/** A parameter's valid value, from all that the request says of it. */
export function readParameter(mentions: readonly Mention[], schema: Schema, name: string): unknown {
  const [value, ...repeats] = valuesOf(mentions, schema, name);
  for (const repeat of repeats) {
    if (isDeepStrictEqual(value, repeat)) continue;
    const detail = `${name} is given twice, as ${shown(value)} and as ${shown(repeat)}. Give it once.`;
    throw new Problem('conflicting-fields', detail, name);
  }
  validate(value, schema, name);
  return value;
}
