import { writeFileSync } from 'node:fs';
import { packagePath } from '../src/package-root.js';
import { operationsPage } from './operations-page.js';

writeFileSync(packagePath('docs/operations.md'), await operationsPage());
