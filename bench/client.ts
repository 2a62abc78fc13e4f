import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Pool } from 'undici';

/** A request. Inputs name the arrays that bench/peers/pictures.py makes, or files beside them. */
export interface Work {
  /** The operation and its query. */
  readonly target: string;
  readonly image?: string;
  readonly inputs?: Readonly<Record<string, string>>;
  readonly fields?: Readonly<Record<string, unknown>>;
  readonly body?: string;
}

export interface Timed {
  readonly wholeMs: number;
  /** NaN from a server that does not say. */
  readonly computeMs: number;
  readonly chunks: readonly Buffer[];
}

const BOUNDARY = 'f3a9c1d27be84c55a0e6';

export class Client {
  private readonly pool: Pool;

  constructor(
    url: string,
    private readonly folder: string,
  ) {
    this.pool = new Pool(url);
  }

  /** Reads the files once, and returns the function that sends the request. */
  prepare({ target, image = 'grey', inputs, fields, body: text }: Work): () => Promise<Timed> {
    const file = (name: string): Buffer => readFileSync(join(this.folder, name.includes('.') ? name : `${name}.npy`));
    const part = (name: string, content: Buffer | string, isFile: boolean): Buffer[] =>
      [
        `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"${isFile ? '; filename="a"' : ''}\r\n\r\n`,
        content,
        '\r\n',
      ].map((piece) => Buffer.from(piece));
    const multipart = inputs !== undefined || fields !== undefined;
    const body = multipart
      ? Buffer.concat([
          ...Object.entries({ image, ...inputs }).flatMap(([name, array]) => part(name, file(array), true)),
          ...Object.entries(fields ?? {}).flatMap(([name, value]) => part(name, JSON.stringify(value), false)),
          Buffer.from(`--${BOUNDARY}--\r\n`),
        ])
      : text === undefined
        ? file(image)
        : Buffer.from(text);
    const headers = {
      'content-type': multipart ? `multipart/form-data; boundary=${BOUNDARY}` : 'application/octet-stream',
    };

    return async () => {
      const start = performance.now();
      const response = await this.pool.request({ method: 'POST', path: `/v1/${target}`, headers, body });
      const chunks: Buffer[] = await response.body.toArray();
      const wholeMs = performance.now() - start;
      if (response.statusCode !== 200)
        throw new Error(`${target} gave ${response.statusCode}: ${Buffer.concat(chunks)}`);
      return {
        wholeMs,
        computeMs: Number(/compute;dur=([\d.]+)/.exec(String(response.headers['server-timing']))?.[1]),
        chunks,
      };
    };
  }

  /** Returns the function that sends the request and gives the time that the service spent computing. */
  computeTimer(work: Work): () => Promise<number> {
    const send = this.prepare(work);
    return async () => (await send()).computeMs;
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
