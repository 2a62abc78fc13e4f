import type { OutgoingHttpHeaders } from 'node:http';
import type { FastifyReply } from 'fastify';
import { type Reply, lengthOfChunks } from '../src/call/exchange.js';

/** Starts a reply whose body the caller writes to `reply.raw`. */
export function sendHead(reply: FastifyReply, { status, headers }: Omit<Reply, 'chunks'>, length: number): void {
  reply.hijack();
  reply.raw.writeHead(status, { ...(reply.getHeaders() as OutgoingHttpHeaders), ...headers, 'content-length': length });
}

/** Writes the chunks from where they lie. `reply.send` would join them, and takes no shared memory. */
export function sendReply(reply: FastifyReply, answer: Reply): void {
  sendHead(reply, answer, lengthOfChunks(answer.chunks));
  reply.raw.cork();
  for (const chunk of answer.chunks) reply.raw.write(chunk);
  reply.raw.end();
}
