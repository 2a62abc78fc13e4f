/** The OpenAPI document, and Swagger UI to read it with. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { openApiDocument } from '../src/openapi/document.js';
import { packagePath } from '../src/package-root.js';

const SWAGGER_UI = dirname(createRequire(import.meta.url).resolve('swagger-ui-dist/package.json'));
const ASSETS = ['/swagger-ui.css', '/swagger-ui-bundle.js', '/favicon-32x32.png'];
const POLICY = "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'";

// Addresses are relative, so that the page works behind a proxy that adds a prefix.
const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Graticule reference</title>
    <link rel="icon" href="docs/favicon-32x32.png" />
    <link rel="stylesheet" href="docs/swagger-ui.css" />
  </head>
  <body>
    <div id="reference"></div>
    <script src="docs/swagger-ui-bundle.js"></script>
    <script src="docs/start.js"></script>
  </body>
</html>
`;
const START = `SwaggerUIBundle({ url: 'openapi.json', dom_id: '#reference', deepLinking: true, validatorUrl: null });\n`;

export async function referenceRoutes(app: FastifyInstance): Promise<void> {
  const json = Buffer.from(JSON.stringify(openApiDocument()));
  // Writing YAML would add a second to every start. A test keeps the shipped file equal to the document.
  const yaml = readFileSync(packagePath('openapi.yaml'));
  app.get('/openapi.json', (_request, reply) => reply.type('application/json').send(json));
  app.get('/openapi.yaml', (_request, reply) => reply.type('application/yaml; charset=utf-8').send(yaml));

  app.get('/docs', (request, reply) => {
    if (request.url.startsWith('/docs/')) return reply.redirect('../docs');
    return reply.type('text/html; charset=utf-8').header('content-security-policy', POLICY).send(PAGE);
  });
  app.get('/docs/start.js', (_request, reply) => reply.type('text/javascript').send(START));
  await app.register(async (docs) => {
    await docs.register(fastifyStatic, { root: SWAGGER_UI, serve: false });
    for (const asset of ASSETS) docs.get(`/docs${asset}`, (_request, reply) => reply.sendFile(asset));
  });
}
