import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { readConfig, unknownSettings } from '../../src/config.js';
import { packagePath } from '../../src/package-root.js';

it('is a valid compose file, with one plain service and a cluster whose settings the service accepts', () => {
  const file = packagePath('docker-compose.yml');
  const resolved = execFileSync('docker-compose', ['-f', file, '--profile', 'cluster', 'config'], { encoding: 'utf8' });
  const { graticule, ...cluster } = parse(resolved).services;

  expect(graticule.profiles).toBeUndefined();
  expect(Object.keys(cluster)).toEqual(['api', 'nginx', 'redis', 'worker']);
  for (const service of Object.values<any>(cluster)) expect(service.profiles).toEqual(['cluster']);

  for (const [role, service] of Object.entries({ all: graticule, api: cluster.api, worker: cluster.worker })) {
    expect(readConfig(service.environment).role).toBe(role);
    expect(unknownSettings(service.environment)).toEqual([]);
  }
  // A published port would stop a service from scaling, and would expose Redis.
  for (const name of ['api', 'worker', 'redis']) expect(cluster[name].ports).toBeUndefined();
  expect(`${cluster.redis.command}`).toMatch(/appendonly.yes.*noeviction/);
});
