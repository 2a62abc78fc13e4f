/** Does the work once and gives its milliseconds. */
export type Timer = () => Promise<number>;

const ROUNDS = 7;
const WARM_UP_MS = 800;
const ROUND_MS = 200;
const MOST_RUNS = 500;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

async function runsFor(timer: Timer, durationMs: number): Promise<number[]> {
  const [end, times] = [performance.now() + durationMs, [] as number[]];
  do times.push(await timer());
  while (performance.now() < end && times.length < MOST_RUNS);
  return times;
}

/** The median time of each, once warm. They take turns, so that a slow spell of the machine falls on all alike. */
export async function race(...timers: Timer[]): Promise<number[]> {
  const times = timers.map((): number[] => []);
  for (const timer of timers) await runsFor(timer, WARM_UP_MS);
  for (let round = 0; round < ROUNDS; round++)
    for (const [i, timer] of timers.entries()) times[i].push(...(await runsFor(timer, ROUND_MS)));
  return times.map(median);
}
