/* Files of every released format must open, whole, for ever. */
import { fraction, parseTrain, solveRatio } from '@gears/epicyclic';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { epicyclic } from '../cli/command.js';
import { spelt } from '../expectations.js';

const V1 = 'test/fixtures/v1';

it('a version 1 document opens, and means what it meant', () => {
  const text = readFileSync(`${V1}/train.json`, 'utf8');
  const train = parseTrain(text);
  expect(spelt(train)).toEqual(JSON.parse(text));
  // The stages' own ratios, but for the simple set's.
  const stages = ['100/49', 2, -2, -2, -2, 10, 4, -2, '70/22', 2, '25/4', 3];
  const high = stages.reduce((all, one) => all.mul(fraction(one)), fraction(1));
  expect(solveRatio(train, { state: 'high' }).toFraction()).toBe(high.toFraction());
  expect(solveRatio(train, { state: 'low' }).toFraction()).toBe(high.mul(9, 2).toFraction());
});

it('a version 1 scenario opens, and means what it meant', async () => {
  const { out, err } = await epicyclic([
    'simulate',
    `${V1}/rig.yaml`,
    `${V1}/scenario.json`,
    '--json',
  ]);
  expect(err).toBe('');
  const exact = {
    // The carrier's 10 + 3 × 8 × 0.5² kg·m² weigh a sixteenth at the sun.
    'set.sun': (4 * 2) / (1 + 16 / 16),
    timed: 3 + (4 + 4 / Math.PI) + 3 * (1 + 2),
    dragged: 5 * (1 - Math.exp(-4)),
    limited: Math.PI,
    led: 4,
    sprung: Math.cos(4),
  };
  for (const [shaft, speed] of Object.entries(exact))
    expect(JSON.parse(out).summary.finalSpeeds[shaft], shaft).toBeCloseTo(speed, 7);
});
