import { CATALOGUE } from './catalogue.js';
import { type Components, type Json, reference } from './components.js';
import { failures } from './responses.js';

/** The routes that are about the service itself. */
export function servicePaths(components: Components): Json {
  const get = (operationId: string, summary: string, description: string, more: Json): Json => ({
    get: { operationId, tags: ['service'], summary, description, ...more },
  });
  const ok = (description: string, schema: Json, type = 'application/json'): Json => ({
    200: { description, content: { [type]: { schema } } },
  });
  return {
    '/v1/operations': get('listOperations', 'List the operations', 'Each with its inputs, parameters and an example.', {
      responses: { ...ok('The operations.', components.convert(CATALOGUE, '')), ...failures([401]) },
    }),
    '/healthz': get('checkLiveness', 'Liveness', 'Answers as long as the process does, however busy it is.', {
      security: [],
      responses: { ...ok('The process is alive.', reference('Health')), ...failures([400]) },
    }),
    '/readyz': get('checkReadiness', 'Readiness', 'Fails while shutting down, and while no worker is running.', {
      security: [],
      responses: { ...ok('The service takes requests.', reference('Health')), ...failures([400, 503]) },
    }),
    '/metrics': get('getMetrics', 'Metrics', 'Requests, durations, the queue, the workers and memory.', {
      responses: {
        ...ok("The metrics, in Prometheus's text format.", { type: 'string' }, 'text/plain'),
        ...failures([401]),
      },
    }),
  };
}
