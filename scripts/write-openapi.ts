import { writeFileSync } from 'node:fs';
import { openApiYaml } from '../src/openapi/yaml.js';
import { packagePath } from '../src/package-root.js';

writeFileSync(packagePath('openapi.yaml'), openApiYaml());
