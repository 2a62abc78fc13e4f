import { once } from 'node:events';
import { type ServerResponse, createServer } from 'node:http';
import { expect, onTestFinished } from 'vitest';
import { eventually } from '../workers/rigged-service.js';

/** A file server that answers only once it is opened. A job with its `url` stays running, and each try shows here. */
export async function startGate() {
  const visits: ServerResponse[] = [];
  let file: string | Buffer | undefined;
  const server = createServer((_request, response) => {
    visits.push(response);
    if (file) response.end(file);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${(server.address() as any).port}`;
  return {
    settings: { GRATICULE_URL_ALLOWLIST: origin },
    request: { image: { url: `${origin}/image` } },
    visits,
    visited: (count: number) => eventually(() => expect(visits).toHaveLength(count)),
    open(contents: string | Buffer = '[[1,2],[3,4]]') {
      file = contents;
      for (const response of visits) response.end(file);
    },
  };
}
