import { performCall } from '../call/perform.js';
import { type Context, type Outcome, type Report, type Span, arraysOf } from '../operations/context.js';
import type { Block, Holdings } from './holdings.js';
import { share } from './share.js';
import type { Shift } from './shift.js';
import { type FinishedPart, spread } from './spread.js';

const MOST_WARNINGS = 100;

/** A context, with what has gathered in it. */
export interface Scope {
  readonly context: Context;
  readonly holdings: Holdings;
  readonly warnings: ReadonlySet<string>;
}

/** The surroundings of one operation on a worker. Without a `span`, its progress is not reported. */
export function openScope(shift: Shift, span?: Span): Scope {
  const holdings = shift.newHoldings();
  const warnings = new Set<string>();
  const overall = ([from, to]: Span, progress: number): number => from + (to - from) * progress;
  const checkpoint = (progress?: number): void => {
    shift.throwIfCancelled();
    if (span && progress !== undefined) shift.account.advance(overall(span, progress));
  };

  const context: Context = {
    allocate: (layout, name, contents) => holdings.allocate(layout, name, contents),
    admit: (layout, name) => holdings.admit(layout, name),
    release: (array) => holdings.release(array),
    releaseAllBut: (live) => holdings.releaseAllBut(live.map(({ data }) => data)),
    checkpoint,
    share: (task, plan, parts) => share(shift, task, plan, parts, checkpoint),

    // Codecs know only an allocator, and ask for memory block by block, so this is their checkpoint.
    reserve(bytes, name) {
      shift.throwIfCancelled();
      return holdings.reserve(bytes, name);
    },

    warn(message) {
      warnings.add(warnings.size < MOST_WARNINGS ? message : `Only the first ${MOST_WARNINGS} warnings are listed.`);
    },

    async perform(call, supplied, within) {
      const inner: Span | undefined = span && within && [overall(span, within[0]), overall(span, within[1])];
      const work = (nested: Context): Promise<Outcome> => performCall(call, supplied, nested, shift.thread.limits);
      const { report, blocks } = await inOwnScope(shift, work, inner);
      holdings.adopt(blocks);
      return report;
    },

    async spread(errand, plan, parts) {
      const reports = new Array<Report>(parts);
      await spread(shift, {
        name: errand.name,
        plan,
        parts,
        checkpoint,
        doPart: (part) => inOwnScope(shift, (nested) => errand.run(plan, part, nested)),
        collect(part, { report, blocks }) {
          holdings.adopt(blocks);
          reports[part] = report;
        },
      });
      return reports;
    },
  };
  return { context, holdings, warnings };
}

/** Does `work`, and releases all that it allocated but the blocks under its outcome. */
export async function inOwnScope(
  shift: Shift,
  work: (context: Context) => Promise<Outcome>,
  span?: Span,
): Promise<FinishedPart> {
  const { context, holdings, warnings } = openScope(shift, span);
  try {
    shift.throwIfCancelled();
    const outcome = await work(context);
    const blocks: Block[] = holdings.close(arraysOf(outcome).map(({ data }) => data));
    return { report: { ...outcome, warnings: [...warnings] }, blocks };
  } catch (error) {
    holdings.close();
    throw error;
  }
}
