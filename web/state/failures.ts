/** Which failure stands beside which field. */
import type { Failure } from '../service/http.js';
import { downloadFailure } from './download.js';
import { catalogue } from './form.js';
import { run } from './run.js';

export function failureAt(name: string): Failure | undefined {
  // `inputs.a` and `steps[0].params` lie within the fields `inputs` and `steps`.
  return [run.state.value.failure, downloadFailure.value].find((failure) => failure?.field?.split(/[.[]/)[0] === name);
}

export const keyFailure = (): Failure | undefined =>
  [catalogue.state.value.failure, run.state.value.failure].find((failure) => failure?.status === 401);
