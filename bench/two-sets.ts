/* The best ten of all two-set trains, beside a plain loop over floats. */
import { searchLayouts, toothTriples, twoSetLayouts } from '@gears/epicyclic/synthesis';
import assert from 'node:assert/strict';
import { compare, timesOf } from './timing.js';

const TARGET = 123.456;

/** Willis's row of a set is sun + k ring − (1 + k) carrier; this is a shaft's part of it, a + b k. */
function termsOf(members: readonly string[], set: string): number[] {
  const has = (member: string) => Number(members.includes(`${set}.${member}`));
  return [has('sun') - has('carrier'), has('ring') - has('carrier')];
}

/** Tries every pair of sets in one layout, and keeps the ten least errors in `best`. */
function plainLoop({ input, output, free = [] }, first, second, best: number[]): number[] {
  const [[i0, i1], [o0, o1], [f0, f1]] = [input, output, free].map((one) => termsOf(one, 'A'));
  const [[j0, j1], [p0, p1], [g0, g1]] = [input, output, free].map((one) => termsOf(one, 'B'));
  let tenth = best[9] ?? Infinity;
  for (let a = 0; a < first.length; a++) {
    const [i, o, f] = [i0 + i1 * first[a], o0 + o1 * first[a], f0 + f1 * first[a]];
    for (let b = 0; b < second.length; b++) {
      const k = second[b];
      const g = g0 + g1 * k;
      const ratio = (f * (p0 + p1 * k) - o * g) / (i * g - f * (j0 + j1 * k));
      const error = Math.abs(ratio / TARGET - 1);
      if (error < tenth) {
        best = [...best, error].sort((x, y) => x - y).slice(0, 10);
        tenth = best[9] ?? Infinity;
      }
    }
  }
  return best;
}

const quotients = (teeth?) => Float64Array.from(toothTriples(teeth), ({ sun, ring }) => ring / sun);
const search = (teeth?) => searchLayouts({ sets: 2, target: TARGET, teeth });

function assertSame(designs, errors: number[]): void {
  errors.forEach((error, i) => assert.ok(Math.abs(designs[i].error - error) < 1e-12));
}

export async function twoSets(): Promise<void> {
  const [few, all] = [quotients({ max: 90 }), quotients()];
  const distinct = twoSetLayouts({ distinct: true });
  assertSame(
    (await search({ max: 90 })).designs,
    distinct.reduce((best, layout) => plainLoop(layout, few, few, best), []),
  );
  const { designs, proven } = await search();
  const { input, output, link: free } = designs[0].train.shafts;
  assert.ok(proven);
  assertSame(designs, plainLoop({ input, output, free }, all, all, []).slice(0, 1));

  const [own, one] = await timesOf(search, () => plainLoop({ input, output, free }, all, all, []));
  const whole = one * twoSetLayouts().length;
  compare('two sets, best ten; plain loop, extrapolated', [own, whole], { faster: 5000 });
}
