/* Runs the benchmarks that are named, or all, on the built package. A wrong answer ends the run. */
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { chain } from './chain.js';
import { entries } from './entries.js';
import { others } from './others.js';
import { ratios } from './ratios.js';
import { scaling } from './scaling.js';
import { transient } from './transient.js';
import { twoSets } from './two-sets.js';

const ALL = { ratios, transient, twoSets, chain, scaling, others, entries };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ALL);
const unknown = names.find((name) => !Object.hasOwn(ALL, name));
if (unknown)
  throw new Error(`no benchmark "${unknown}"; choose from ${Object.keys(ALL).join(', ')}`);

if (process.env.BENCH) await ALL[process.env.BENCH]();
else {
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}`);
  // A process each, so that none runs on the heap and the compiled code that another has left.
  for (const name of names) {
    console.log(`\n${name}`);
    // glibc would reuse a short run's pages, but give a long one fresh ones. So both get fresh ones.
    const alike = name === 'scaling' && { MALLOC_MMAP_THRESHOLD_: '131072' };
    const env = { ...process.env, ...alike, BENCH: name };
    execFileSync(process.execPath, ['--expose-gc', process.argv[1]], { env, stdio: 'inherit' });
  }
}
