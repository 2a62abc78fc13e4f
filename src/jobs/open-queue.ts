import { LocalQueue } from './local-queue.js';
import type { JobQueue, Surroundings } from './queue.js';

export async function openJobQueue(surroundings: Surroundings): Promise<JobQueue> {
  const { redisUrl } = surroundings.config;
  if (redisUrl === undefined) return new LocalQueue(surroundings);
  // Loaded late, so that a service without Redis does not pay for BullMQ.
  const { RedisQueue } = await import('./redis/redis-queue.js');
  return RedisQueue.open(redisUrl, surroundings);
}
