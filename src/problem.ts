/** Every `code` that a problem document can carry, with its status and title. Codes are part of the contract. */
export const PROBLEMS = {
  'malformed-request': [400, 'Malformed request'],
  'unknown-field': [400, 'Unknown field'],
  'missing-field': [400, 'Missing field'],
  'conflicting-fields': [400, 'Conflicting fields'],
  'invalid-parameter': [400, 'Invalid parameter'],
  'invalid-array': [400, 'Invalid array'],
  'invalid-expression': [400, 'Invalid expression'],
  unauthorized: [401, 'Missing or wrong key'],
  'url-not-allowed': [403, 'URL not allowed'],
  'not-found': [404, 'Not found'],
  'unknown-operation': [404, 'Unknown operation'],
  'unknown-job': [404, 'Unknown job'],
  'method-not-allowed': [405, 'Method not allowed'],
  'upload-timeout': [408, 'Upload stalled'],
  'job-not-finished': [409, 'Job not finished'],
  'limit-exceeded': [413, 'Past a limit'],
  'unsupported-format': [415, 'Unsupported format'],
  'damaged-file': [422, 'Damaged file'],
  'invalid-table': [422, 'Invalid table'],
  'ambiguous-input': [422, 'Ambiguous input'],
  'input-mismatch': [422, 'Inputs do not fit'],
  overflow: [422, 'Value does not fit its type'],
  'format-mismatch': [422, 'Format cannot hold the result'],
  cancelled: [499, 'Cancelled'],
  internal: [500, 'Internal error'],
  'worker-failed': [500, 'Worker failed'],
  'fetch-failed': [502, 'URL could not be fetched'],
  overloaded: [503, 'Overloaded'],
  'shutting-down': [503, 'Shutting down'],
  'job-store-unavailable': [503, 'Job store unavailable'],
  timeout: [504, 'Time limit passed'],
} as const;

export type ProblemCode = keyof typeof PROBLEMS;

/** An RFC 9457 problem. It is plain data, so it can cross threads and be stored. */
export interface ProblemDocument {
  readonly status: number;
  readonly title: string;
  readonly code: ProblemCode;
  readonly detail: string;
  readonly field?: string;
}

/** The one error whose message is meant for the caller. Any other error is a fault of ours, and is only logged. */
export class Problem extends Error {
  constructor(
    readonly code: ProblemCode,
    readonly detail: string,
    readonly field?: string,
    options?: ErrorOptions,
  ) {
    super(detail, options);
  }

  get status(): number {
    return PROBLEMS[this.code][0];
  }

  toDocument(): ProblemDocument {
    const { status, code, detail, field } = this;
    return { status, title: PROBLEMS[code][1], code, detail, ...(field === undefined ? {} : { field }) };
  }
}
