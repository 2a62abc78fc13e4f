import type { Limits } from '../config.js';
import type { Context } from '../operations/context.js';
import { type Reply, type StoredRequest, serverTiming } from './exchange.js';
import { fieldsOfRequest, isJsonRequest } from './fields.js';
import { operationNamed } from './operation-named.js';
import { prepareCall } from './prepare.js';
import { checkReplyOptions, writeReply } from './reply.js';

/** The whole of a call, from its bytes to those of its reply. It runs on a worker. */
export async function answerCall(request: StoredRequest, context: Context, limits: Limits): Promise<Reply> {
  const started = performance.now();
  const operation = operationNamed(request.operation);
  const call = prepareCall(operation, fieldsOfRequest(request), context, limits);
  checkReplyOptions(operation, call.replyOptions);

  const prepared = performance.now();
  const report = await context.perform(call, new Map(), [0, 1]);
  const computed = performance.now();

  const requestFormat = isJsonRequest(request) ? 'json' : report.decoding?.format;
  const wishes = { options: call.replyOptions, accept: request.accept, requestFormat };
  const { headers, chunks } = await writeReply(operation, report, wishes, context);

  const decodingMs = report.decoding?.durationMs ?? 0;
  const timing = serverTiming({
    decode: prepared - started + decodingMs,
    compute: computed - prepared - decodingMs,
    encode: performance.now() - computed,
  });
  return { status: 200, headers: { ...headers, 'server-timing': timing }, chunks };
}
