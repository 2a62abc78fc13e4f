import { expect, it } from 'vitest';
import { run } from '../support/programs.js';
import { DOCUMENT, sdkPath, tool } from './tools.js';

it("passes Redocly's recommended rules, with no warning", async () => {
  const env = { REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' };
  const args = ['lint', DOCUMENT, '--config', sdkPath('redocly.yaml'), '--format', 'json'];
  expect(JSON.parse(await run(tool('redocly'), args, { env })).totals).toEqual({ errors: 0, warnings: 0, ignored: 0 });
});
