import { apiKey } from './key.js';

/** A problem document, or a failure that is told like one. */
export class Failure extends Error {
  constructor(
    readonly title: string,
    readonly detail: string,
    readonly field?: string,
    readonly status?: number,
  ) {
    super(detail);
  }
}

export const asFailure = (error: unknown): Failure =>
  error instanceof Failure ? error : new Failure('The playground could not go on', String(error));

async function failureOf(response: Response): Promise<Failure> {
  // A proxy's error page is not JSON.
  const problem = (await response.json().catch(() => ({}))) as Partial<Failure>;
  const { title = 'Request failed', detail = `The reply was ${response.status} ${response.statusText}.` } = problem;
  return new Failure(title, detail, problem.field, response.status);
}

/** A request to the service that served the page. It gives a good reply, or throws. */
export async function send(path: string, init: RequestInit = {}): Promise<Response> {
  const key = apiKey.peek();
  if (/[^ -~]/.test(key)) throw new Failure('Wrong key', 'A key has only ASCII characters.', undefined, 401);
  const headers: HeadersInit = key ? { authorization: `Bearer ${key}` } : {};
  const response = await fetch(path, { ...init, headers }).catch(() => {
    init.signal?.throwIfAborted();
    throw new Failure('No reply', 'The service could not be reached, or a chosen file has changed on disk.');
  });
  if (!response.ok) throw await failureOf(response);
  return response;
}
