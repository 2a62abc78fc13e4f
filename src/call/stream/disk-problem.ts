import { Problem } from '../../problem.js';

/** Puts a full disk into words. Any other error is returned as it is. */
export function diskProblem(error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (code !== 'ENOSPC' && code !== 'EDQUOT') return error;
  return new Problem('overloaded', "The disk for temporary files (the service's TMPDIR) is too full for this stream.");
}
