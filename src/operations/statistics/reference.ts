import { IMAGE } from '../define.js';

export const REFERENCE = { ...IMAGE, description: "The array to compare with. It has the image's shape." } as const;
