#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { type Config, ConfigError, VARIABLES, readConfig, unknownSettings } from './config.js';
import { VERSION } from './version.js';

const HELP = `Usage: graticule [--port PORT] [--host HOST]

An HTTP image-analysis service. Its reference is at /docs once it runs.

  --port PORT    the port to listen on (default 8080; 0 takes a free one)
  --host HOST    the address to listen on (default 127.0.0.1)
  -v, --version  print the version
  -h, --help     print this text

Everything else is set in the environment, as docs/operating.md explains:

${VARIABLES.map((variable) => `  ${variable}`).join('\n')}`;

const OPTIONS = {
  port: { type: 'string' },
  host: { type: 'string' },
  version: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
} as const;

function greeting(config: Config, address: string): string {
  if (config.role === 'worker') return `Graticule ${VERSION} is running jobs. Health and metrics are at ${address}`;
  const key = config.apiKeys.length > 0 ? ` -H "Authorization: Bearer $KEY"` : '';
  return `Graticule ${VERSION} is listening at ${address} (reference: ${address}/docs). Try:

  curl ${address}/v1/integral${key} -d '{"image": [[1,2],[3,4]]}'
`;
}

async function serve(config: Config): Promise<void> {
  // Loaded late, so that --help and a wrong setting are answered at once.
  const { createService } = await import('./app.js');
  const { app, stop } = await createService(config);
  for (const warning of unknownSettings(process.env)) app.log.warn(warning);
  const address = await app.listen({ port: config.port, host: config.host });

  // A signal may come twice, from the terminal and again from npm, so a repeat changes nothing.
  let stopped: Promise<void> | undefined;
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.on(signal, () => void (stopped ??= stop().then(() => process.exit(0))));
  }
  // Standard output carries the log alone.
  console.error(greeting(config, address));
}

function explain(error: unknown): unknown {
  if (error instanceof ConfigError) return `Graticule cannot start:\n${error.faults.map((f) => `  ${f}`).join('\n')}`;
  const { code = '', syscall, message } = error as NodeJS.ErrnoException;
  if (code.startsWith('ERR_PARSE_ARGS')) return `${message}\nSee graticule --help.`;
  if (syscall === 'listen' || syscall === 'getaddrinfo') {
    return `Graticule cannot listen (${message}). Choose another PORT or HOST, or use --port or --host.`;
  }
  return error;
}

try {
  const { port = process.env.PORT, host = process.env.HOST, help, version } = parseArgs({ options: OPTIONS }).values;
  if (help) console.log(HELP);
  else if (version) console.log(VERSION);
  else await serve(readConfig({ ...process.env, PORT: port, HOST: host }));
} catch (error) {
  console.error(explain(error));
  process.exit(1);
}
