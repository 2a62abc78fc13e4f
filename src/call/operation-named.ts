import type { Operation } from '../operations/define.js';
import { OPERATIONS } from '../operations/registry.js';
import { Problem } from '../problem.js';
import { quoted, suggestion } from '../words.js';

/** `field` is the parameter that holds the name, if it does not come from the path. */
export function operationNamed(name: string, field?: string): Operation {
  const operation = OPERATIONS.get(name);
  if (operation) return operation;
  const detail = `There is no operation ${quoted(name)}.${suggestion(name, OPERATIONS.keys())}`;
  throw new Problem(
    field ? 'invalid-parameter' : 'unknown-operation',
    `${detail} GET /v1/operations lists them.`,
    field,
  );
}
