import { fileURLToPath } from 'node:url';
import { installTools } from '../support/programs.js';

export const sdkPath = (path: string) => fileURLToPath(new URL(path, import.meta.url));
export const tool = (name: string) => sdkPath(`node_modules/.bin/${name}`);
export const DOCUMENT = sdkPath('../../openapi.yaml');

export const setup = () => installTools(sdkPath('.'), '--ignore-scripts');
