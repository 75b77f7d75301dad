/* Ten times the work. Linear growth is a ratio of 10, and a fifth more is allowed for noise. */
import { wilsonStudy } from '@gears/epicyclic/catalog';
import { simulate, sweep } from '@gears/epicyclic/dynamics';
import assert from 'node:assert/strict';
import { compare, figure, timesOf } from './timing.js';
import { scenario } from './wilson.js';

const GOAL = { atMost: 12 };
const train = wilsonStudy();

/** The band slips and locks twice a second, so that all of the run is as busy as its start. */
function cycling(seconds: number) {
  return simulate(train, {
    ...scenario,
    duration: seconds,
    sampleInterval: 0.001,
    torques: { ...scenario.torques, output: -20 },
    capacities: { B2: { type: 'sine', amplitude: 100, offset: 60, frequency: 2 } },
  });
}

function capacities(runs: number) {
  const values = Array.from({ length: runs }, (_, i) => 40 + (60 * i) / runs);
  return sweep(train, scenario, { vary: ['capacities', 'B2', 'to'], values });
}

/** The memory that a result holds, in kB, as the mean of several. */
async function held(task: () => unknown, copies: number): Promise<number> {
  const used = async () => {
    // Buffers are freed a moment after they are collected.
    for (let pass = 0; pass < 3; pass++) await new Promise(setImmediate).then(() => gc());
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const kept = [];
  while (kept.length < copies) kept.push(await task());
  const before = await used();
  kept.length = 0;
  return (before - (await used())) / 1000 / copies;
}

export async function scaling(): Promise<void> {
  const [long, short] = [cycling(100), cycling(10)];
  assert.ok(long.events.length > 9 * short.events.length && short.events.length > 30);
  assert.ok(Math.abs(long.speeds.output[10_000] / short.speeds.output[10_000] - 1) < 1e-6);
  assert.deepEqual((await capacities(1000))[500], (await capacities(100))[50]);
  for (const [what, tasks] of Object.entries({
    '100 s of shifts; 10 s': [() => cycling(100), () => cycling(10)],
    'a sweep of 2,000; of 200': [() => capacities(2000), () => capacities(200)],
  })) {
    compare(`time of ${what}`, await timesOf(...tasks), GOAL);
    const sizes = [await held(tasks[0], 5), await held(tasks[1], 50)];
    compare(`memory of ${what}`, sizes, GOAL, (size) => `${figure(size)} kB`);
  }
}
