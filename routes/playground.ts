/** The playground's page and its files. Like the reference they need no key; the calls that the page makes do. */
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { packagePath } from '../src/package-root.js';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

export async function playgroundRoutes(app: FastifyInstance): Promise<void> {
  await app.register(async (site) => {
    site.addHook('onRequest', async (_request, reply) => void reply.header('content-security-policy', POLICY));
    await site.register(fastifyStatic, {
      root: packagePath('dist', 'web'),
      prefix: '/playground/',
      // One route for each file, so that any other path is the service's usual 404.
      wildcard: false,
      index: false,
      globIgnore: ['index.html'],
    });
    site.get('/', (_request, reply) => reply.sendFile('index.html'));
  });
}
