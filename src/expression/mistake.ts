import { Problem } from '../problem.js';

/** A mistake at the zero-based `position` of the text. */
export function mistake(text: string, position: number, message: string): Problem {
  const lines = text.slice(0, position).split('\n');
  const where = `position ${position} (line ${lines.length}, column ${lines[lines.length - 1].length + 1})`;
  return new Problem('invalid-expression', `In expression, at ${where}: ${message}`, 'expression');
}
