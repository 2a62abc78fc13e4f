import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Readable, Writable } from 'node:stream';
import { finished } from 'node:stream/promises';

const BLOCK_BYTES = 2 ** 20;

/** A temporary file. It has no name, so the system takes it back when it is closed, even if the process is killed. */
export class Spool {
  /** The bytes that `fill` has written so far. */
  filled = 0;

  private constructor(private readonly handle: FileHandle) {}

  static async create(): Promise<Spool> {
    const path = join(tmpdir(), `graticule-${randomUUID()}`);
    const handle = await open(path, 'wx+', 0o600);
    try {
      await unlink(path);
    } catch (error) {
      await handle.close();
      throw error;
    }
    return new Spool(handle);
  }

  /** Worker threads share the process's descriptors. */
  get descriptor(): number {
    return this.handle.fd;
  }

  async length(): Promise<number> {
    return (await this.handle.stat()).size;
  }

  fill(source: Readable): Promise<void> {
    const sink = new Writable({
      highWaterMark: BLOCK_BYTES,
      writev: (chunks, done) => void this.append(chunks.map(({ chunk }) => chunk as Buffer)).then(() => done(), done),
    });
    return finished(source.pipe(sink));
  }

  /** Sends the file through one block of memory. It returns early if the client leaves. */
  async sendTo(response: ServerResponse): Promise<void> {
    const block = Buffer.allocUnsafeSlow(BLOCK_BYTES);
    for (let position = 0; !response.destroyed;) {
      const { bytesRead } = await this.handle.read(block, 0, block.length, position);
      if (bytesRead === 0) return;
      position += bytesRead;
      await new Promise((resolve) => response.write(block.subarray(0, bytesRead), resolve));
    }
  }

  /** Gives the disk space back early. */
  empty(): Promise<void> {
    return this.handle.truncate(0);
  }

  close(): Promise<void> {
    return this.handle.close();
  }

  private async append(chunks: readonly Buffer[]): Promise<void> {
    let { bytesWritten } = await this.handle.writev(chunks);
    // A short write means a full disk, and the next one says so.
    for (const chunk of chunks) {
      if (bytesWritten < chunk.length) await this.handle.writeFile(chunk.subarray(Math.max(0, bytesWritten)));
      bytesWritten -= chunk.length;
      this.filled += chunk.length;
    }
  }
}
