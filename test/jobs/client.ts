import { expect } from 'vitest';
import { fetch } from 'undici';
import { eventually } from '../workers/rigged-service.js';

/** The job routes of the service at `url`. */
export function jobsAt(url: string, key?: string) {
  const request = (path: string, init: any = {}) =>
    fetch(`${url}/v1/jobs/${path}`, {
      ...init,
      headers: { ...(key && { authorization: `Bearer ${key}` }), ...init.headers },
    });

  function post(target: string, body: any, init = {}) {
    const isJson = Object.getPrototypeOf(body) === Object.prototype;
    return request(target, { method: 'POST', body: isJson ? JSON.stringify(body) : body, ...init });
  }

  async function submit(target: string, body: any, init?: any): Promise<string> {
    const response = await post(target, body, init);
    const job: any = await response.json();
    expect(response.status, job.detail).toBe(202);
    return job.id;
  }

  /** The job, or a problem. */
  const status = async (id: string): Promise<any> => (await request(id)).json();

  const reaches = (id: string, expected: object): Promise<any> =>
    eventually(async () => {
      const job = await status(id);
      expect(job).toMatchObject(expected);
      return job;
    });

  return {
    request,
    post,
    submit,
    status,
    reaches,
    ended: (id: string) => reaches(id, { state: expect.stringMatching(/done|failed/) }),
    result: (id: string) => request(`${id}/result`),
    cancel: (id: string) => request(id, { method: 'DELETE' }),
  };
}

export async function problemOf(response, status: number, code: string) {
  const problem = await response.json();
  expect([response.status, problem.code], problem.detail).toEqual([status, code]);
  expect(response.headers.get('content-type')).toBe('application/problem+json');
  if (status === 503) expect(response.headers.get('retry-after')).toBe('1');
  return problem;
}
