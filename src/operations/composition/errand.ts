import type { Errand } from '../context.js';

const errands = new Map<string, Errand<never>>();

export function defineErrand<Plan>(name: string, run: Errand<Plan>['run']): Errand<Plan> {
  const errand = { name, run };
  errands.set(name, errand);
  return errand;
}

/** How a helping worker finds the errand that it was sent a plan for. */
export function errandNamed(name: string): Errand<unknown> {
  const errand = errands.get(name);
  if (!errand) throw new Error(`No errand is named ${name}`);
  return errand as Errand<unknown>;
}
