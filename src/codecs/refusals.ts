/** The refusals that every reader shares. */
import { Problem } from '../problem.js';

export function damaged(name: string, format: string, reason: string, cause?: unknown): Problem {
  return new Problem('damaged-file', `${name} is a damaged or cut-off ${format} file: ${reason}.`, name, { cause });
}

export function unsupported(name: string, what: string, wayOut: string): Problem {
  return new Problem('unsupported-format', `${name} is ${what}, which is not read. ${wayOut}.`, name);
}

export const FORMATS_READ = 'Send PNG, JPEG, TIFF, WebP, GIF, AVIF, BMP, PNM, npy, a table of numbers or JSON';
