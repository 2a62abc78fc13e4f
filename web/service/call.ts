/** Calls an operation, directly or as a job. Fields go as they were typed: only the service parses them. */
import { send } from './http.js';
import { pause } from './pause.js';

export type Value = string | File;
export type Part = readonly [name: string, value: Value];

export interface Call {
  readonly operation: string;
  readonly parts: readonly Part[];
}

export interface JobStatus {
  readonly state: 'queued' | 'running' | 'done' | 'failed' | 'cancelled';
  readonly progress: number;
}

const POLL_MS = 200;

export const withFields = (call: Call, fields: Readonly<Record<string, string | undefined>>): Call => ({
  ...call,
  parts: [...call.parts, ...Object.entries(fields).filter((part): part is [string, string] => Boolean(part[1]))],
});

function formOf({ parts }: Call): FormData {
  const form = new FormData();
  for (const [name, value] of parts) form.append(name, value);
  return form;
}

export async function callDirectly(call: Call, signal: AbortSignal): Promise<Blob> {
  return (await send(`v1/${call.operation}`, { method: 'POST', body: formOf(call), signal })).blob();
}

export async function callAsJob(call: Call, signal: AbortSignal, report: (status: JobStatus) => void): Promise<Blob> {
  // Not aborted: without the id in the reply, a job that was accepted could never be cancelled.
  const accepted = await send(`v1/jobs/${call.operation}`, { method: 'POST', body: formOf(call) });
  const job = `v1/jobs/${encodeURIComponent(((await accepted.json()) as { id: string }).id)}`;
  // A job that cannot be deleted expires by itself.
  const forget = (): void => void send(job, { method: 'DELETE', keepalive: true }).catch(() => {});
  addEventListener('pagehide', forget);
  try {
    for (;;) {
      const status = (await (await send(job, { signal })).json()) as JobStatus;
      report(status);
      if (status.state !== 'queued' && status.state !== 'running') break;
      await pause(POLL_MS, signal);
    }
    // The result of a failed job is its problem.
    return await (await send(`${job}/result`, { signal })).blob();
  } finally {
    removeEventListener('pagehide', forget);
    forget();
  }
}
