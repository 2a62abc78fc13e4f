import { describe } from 'vitest';
import { jobContract } from '../jobs/contract.js';
import { startRedis } from './processes.js';

describe('jobs on Redis', () => jobContract(async () => ({ GRATICULE_REDIS_URL: (await startRedis()).url })));
