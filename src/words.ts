/** Phrases that error messages share. */
import { distance } from 'fastest-levenshtein';

const LONGEST_QUOTE = 60;

/** A user's text in quotes, shortened and with its control characters escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** The known name that `name` most resembles. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const typed = name.slice(0, LONGEST_QUOTE).toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const edits = distance(typed, candidate.toLowerCase());
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

/** A sentence to append to a message about an unknown name. */
export function suggestion(name: string, known: Iterable<string>): string {
  const nearest = nearestName(name, known);
  return nearest === undefined ? '' : ` Did you mean ${quoted(nearest)}?`;
}

export const shapeText = (shape: readonly number[]): string => shape.join(' × ');
