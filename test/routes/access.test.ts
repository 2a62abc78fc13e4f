import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { type TestService, startService } from '../support/service.js';

const PAGE = 'https://lab.example';
let service: TestService;
beforeAll(async () => {
  service = await startService({ GRATICULE_API_KEYS: 'first-secret, second-secret', GRATICULE_CORS_ORIGINS: PAGE });
});
afterAll(() => service.close());

const withKey = (key: string, more = {}) => ({ headers: { authorization: `Bearer ${key}`, ...more } });

describe('API keys', () => {
  it('let in each listed key', async () => {
    for (const key of ['first-secret', 'second-secret']) {
      expect((await service.post('inspect', '[1]', withKey(key))).status).toBe(200);
      expect((await service.request('/metrics', withKey(key))).status).toBe(200);
    }
  });

  it.each([{}, withKey('first-secre'), withKey('first-secret2'), { headers: { authorization: 'first-secret' } }])(
    'refuse %j',
    async (init) => {
      const response = await service.post('inspect', '[1]', init);
      expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
      expect(await response.text()).not.toContain('first-secre');
    },
  );

  it.each(['/v1/operations', '/%761/operations', '/v1/nothing/here', '/metrics', '/metrics/', '/%6detrics'])(
    'guard %s',
    async (path) => expect((await service.request(path)).status).toBe(401),
  );

  it.each(['/healthz', '/readyz', '/docs', '/openapi.json'])('leave %s open', async (path) => {
    expect((await service.request(path)).status).toBe(200);
  });

  it('are never logged', async () => {
    await service.call('inspect?key=first-secret', '[1]', withKey('second-secret'));
    await service.request('/healthz');
    expect(service.logLines.join('')).toContain('unknown-field');
    expect(service.logLines.join('')).not.toContain('secre');
  });
});

describe('CORS', () => {
  const allowed = (response) => response.headers.get('access-control-allow-origin');

  it('answers a preflight from a listed origin without a key', async () => {
    const headers = {
      origin: PAGE,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'authorization',
    };
    const response = await service.request('/v1/inspect', { method: 'OPTIONS', headers });
    expect([response.status, allowed(response)]).toEqual([204, PAGE]);
    expect(response.headers.get('access-control-allow-headers')).toBe('authorization');
  });

  it('lets that origin read replies, their headers, and problems', async () => {
    const response = await service.post('inspect', '[1]', withKey('first-secret', { origin: PAGE }));
    expect(allowed(response)).toBe(PAGE);
    expect(response.headers.get('access-control-expose-headers')).toContain('Graticule-Shape');
    expect(allowed(await service.post('inspect', '[1]', withKey('wrong', { origin: PAGE })))).toBe(PAGE);
  });

  it('allows no other origin', async () => {
    expect(allowed(await service.request('/healthz', { headers: { origin: `${PAGE}.example` } }))).toBeNull();
  });
});
