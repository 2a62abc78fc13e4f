import { stringify } from 'yaml';
import { openApiDocument } from './document.js';

/** In YAML 1.1, which many tools still read, a bare `y` is a boolean. The compatibility option has it quoted. */
export const openApiYaml = (): string =>
  stringify(JSON.parse(JSON.stringify(openApiDocument())), { compat: 'yaml-1.1', lineWidth: 120 });
