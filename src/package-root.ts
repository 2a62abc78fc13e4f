import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const parent = dirname(dirname(fileURLToPath(import.meta.url)));
// This file runs from dist/src when built, and from src under the test runner.
const root = basename(parent) === 'dist' ? dirname(parent) : parent;

/** The place of a file that ships with the package. */
export const packagePath = (...segments: string[]): string => join(root, ...segments);
