/* How time is measured. A shared machine drifts, so the sides take turns. */
const ROUNDS = 7;
/** In ms. */
const [WARM_UP, SPELL] = [2000, 200];

type Task = () => unknown;

/** The mean time of a call over a spell, in ms, with the collection of its garbage. */
async function spell(task: Task, length: number): Promise<number> {
  const start = performance.now();
  let calls = 0;
  do {
    const result = task();
    if (result instanceof Promise) await result;
    calls++;
  } while (performance.now() - start < length);
  return (performance.now() - start) / calls;
}

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** The median time of each task, in ms, once the compiler has had two seconds of each to warm up. */
export async function timesOf(...tasks: Task[]): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (const task of tasks) await spell(task, WARM_UP);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, task] of tasks.entries()) times[index].push(await spell(task, SPELL));
  }
  return times.map(median);
}

export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

export function duration(ms: number): string {
  if (ms < 1) return `${figure(ms * 1000)} µs`;
  return ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`;
}

/** Prints two times, their ratio, and whether it reaches its goal. */
export function compare(
  what: string,
  [own, other]: number[],
  goal: { faster: number } | { atMost: number },
  spelt = duration,
): void {
  const [ratio, words, met] =
    'faster' in goal
      ? [other / own, `faster; goal ${figure(goal.faster)}`, other / own >= goal.faster]
      : [own / other, `as much; goal at most ${goal.atMost}`, own / other <= goal.atMost];
  const verdict = met ? 'met' : 'MISSED';
  console.log(
    `${what}: ${spelt(own)} beside ${spelt(other)}, ${figure(ratio)} times ${words}: ${verdict}`,
  );
}
