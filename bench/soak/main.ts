/** A bounded run under load, on loopback. `--quick` makes it a tenth as long, which is too short for its figures to hold. */
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { TRIALS } from './trials.js';

const LONGEST_RUN_MS = 15 * 60_000;

const { quick } = parseArgs({ options: { quick: { type: 'boolean' } } }).values;
setTimeout(() => {
  console.error('The run took too long, and was stopped.');
  process.exit(1);
}, LONGEST_RUN_MS).unref();

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}\n`);
console.log('| Trial | Measured | Goal | Met |\n|---|---|---|---|');
for (const [name, trial] of Object.entries(TRIALS)) {
  const { figures, goal, met } = await trial(quick ? 0.1 : 1);
  console.log(`| ${name} | ${figures} | ${goal} | ${met ? 'yes' : 'no'} |`);
  if (!met) process.exitCode = 1;
}
