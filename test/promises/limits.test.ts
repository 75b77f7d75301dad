/* Limits of docs/limits.md. Where it is cheap to show, the last size works and the next is refused. */
import { parseTrain, ratioFormula, solveRatio } from '@gears/epicyclic';
import { integrate, parseCurve, simulate, sweep, toCsv } from '@gears/epicyclic/dynamics';
import { graphDiagram } from '@gears/epicyclic/diagrams';
import { checkAssembly } from '@gears/epicyclic/geometry';
import { searchElements, searchLayouts, searchTeeth } from '@gears/epicyclic/synthesis';
import { expect, it } from 'vitest';
import { readYaml } from '../../src/cli/yaml.js';
import { epicyclic } from '../cli/command.js';
import { brake, clutch, rig } from '../dynamics/rigs.js';
import { errorOf, expectRefusal } from '../expectations.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const each = (count, value) => Object.fromEntries(times(count, (i) => [`n${i}`, value]));
const parse = (fields) => parseTrain({ version: 1, ...fields });
const nested = (depth, wrap, core) => times(depth, () => 0).reduce(wrap, core);
const run = (torque) =>
  simulate(rig({}, ['a']), { duration: 1, inertias: { a: 1 }, torques: { a: torque } });
const pair = { type: 'pair', driver: 1, driven: 2 };

it.each([
  ['characters', 10_000_000, (n) => parseTrain('{"version":1}'.padEnd(n))],
  ['YAML', 200_000, (n) => readYaml('version: 1 #'.padEnd(n))],
  ['nest', 64, (n) => parse({ meta: nested(n, (a) => ({ a }), 1) })],
  ['nest', 64, (n) => parseTrain(`{"version":1,"meta":${'{"a":'.repeat(n)}1${'}'.repeat(n)}}`)],
  ['values', 100_000, (n) => parse({ meta: { a: Array(n - 3).fill(0) } })],
  ['parts', 256, (n) => parse({ parts: each(n, pair) })],
  ['shafts', 256, (n) => parse({ shafts: each(n, []) })],
  [
    'elements',
    256,
    (n) => parse({ shafts: { a: [] }, elements: each(n, { type: 'brake', on: 'a' }) }),
  ],
  ['schedule', 256, (n) => parse({ schedule: times(n, (i) => ({ name: `${i}`, engaged: [] })) })],
  [
    'bodies',
    1024,
    (n) => parse({ parts: { a: { ...pair, type: 'chain', pulleys: each(n - 2, { size: 3 }) } } }),
  ],
  ['teeth', 1_000_000, (driven) => parse({ parts: { a: { ...pair, driven } } })],
  ['digits', 40, (n) => parse({ parts: { a: { type: 'basic', basicRatio: '7'.repeat(n) } } })],
  ['nested', 32, (n) => run(nested(n, (one) => ({ type: 'sum', of: [one] }), 1))],
  ['terms', 10_000, (n) => run({ type: 'sum', of: Array(n - 1).fill(1) })],
  ['aliases', 1000, (n) => readYaml(times(n, (i) => `a${i}: &a${i} 1\nb${i}: *a${i}`).join('\n'))],
  [
    'redundant locks',
    32,
    (n) =>
      simulate(rig(each(n + 1, brake('a')), ['a']), {
        duration: 1,
        sampleInterval: 1,
        inertias: { a: 1 },
        capacities: each(n + 1, 1),
      }),
  ],
  [
    'planets',
    1000,
    (planets) =>
      checkAssembly(parse({ parts: { a: { type: 'simple', sun: 20, ring: 60, planets } } })),
  ],
  ['diagram', 24, (n) => graphDiagram(parse({ parts: each(n, pair) }))],
  ['diagram', 40, (n) => graphDiagram(rig(each(n, brake('a'))))],
  ['lines', 200_000, (n) => parseCurve(`rpm,Nm\n1,1\n2,2${'\n'.repeat(n - 2)}`)],
])('%s: %i', (what, most, action) => {
  action(most);
  expectRefusal(() => action(most + 1), 'limit-exceeded', what, `${most}`);
});

const doubled = (wrap, core) => nested(30, (half) => wrap([half, half]), core);
const laughs = times(30, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join('\n');

it.each([
  ['a document whose objects are shared', () => parse({ meta: doubled((a) => ({ a }), 1) })],
  ['a signal whose terms are shared', () => run(doubled((of) => ({ type: 'sum', of }), 1))],
  ['a sparse list', () => parse({ meta: { a: Array(1e9).fill(0, 0, 200_000) } })],
  ['YAML aliases', () => readYaml(`a0: &a0 [1]\n${laughs}`)],
  ['open brackets in YAML', () => readYaml(`a: ${'['.repeat(190_000)}`)],
  ['lists in lists in YAML', () => readYaml(`${'- '.repeat(20_000)}a`)],
  ['a row of millions of cells', () => parseCurve(`rpm,Nm\n${','.repeat(9e6)}`)],
  ['many small lists', () => parseTrain(`[${'[[]],'.repeat(1e6)}0]`)],
  ['open brackets', () => parseTrain('['.repeat(1e6))],
  ['closed brackets', () => parseTrain('['.repeat(1e5) + ']'.repeat(1e5))],
  ['a long table', () => run({ type: 'table', time: Array(1e9), value: [] })],
])('refuses %s before it takes the memory', (_, action) => {
  expectRefusal(action, 'limit-exceeded');
});

it('refuses too many runs, samples in all runs, and teeth to search', async () => {
  const swept = (count, more) =>
    sweep(
      rig({}, ['a']),
      { duration: 1, inertias: { a: 1 }, sampleInterval: 1e-4 },
      { vary: ['duration'], values: Array(count).fill(1), ...more },
    );
  await expect(swept(1e6 + 1)).rejects.toThrow('values: over the limit of 1000000 runs');
  await expect(swept(1e5, { keep: 'all' })).rejects.toThrow('keep: over the limit of 200000000');
  await expect(searchLayouts({ sets: 2, target: 9, teeth: { max: 2001 } })).rejects.toThrow('2000');
});

it('counts every series of a run that stopped towards what a sweep keeps', async () => {
  // Each run keeps 5,000 samples. Their times alone would come to half of the limit.
  const scenario = {
    duration: 1,
    sampleInterval: 1e-4,
    inertias: { a: 1 },
    torques: { a: (time) => (time < 0.5 ? 1 : NaN) },
    breakpoints: [0.5],
  };
  const swept = (count) =>
    sweep(rig({}, ['a']), scenario, { vary: ['name'], values: Array(count).fill(''), keep: 'all' });
  const [{ error, simulation }] = await swept(1);
  expect(error.code).toBe('simulation-failed');
  expect(simulation.speeds.a.at(-1)).toBeCloseTo(0.5, 3);
  await expect(swept(20_000)).rejects.toThrow('keep: over the limit of 200000000');
});

it('refuses too many values in a signal, calls of a controller, and cells of CSV', () => {
  const table = (n) => ({
    type: 'speed-curve',
    speed: times(n, (i) => i),
    value: Array(n).fill(0),
  });
  run(table(1e6));
  expectRefusal(() => run(table(1e6 + 1)), 'limit-exceeded', '2000000 values');
  const [rotor, scenario] = [rig({}, ['a']), { duration: 1, inertias: { a: 1 } }];
  const controller = { interval: 0.99e-6, update: () => undefined };
  expectRefusal(
    () => simulate(rotor, { ...scenario, controller }),
    'limit-exceeded',
    '1000000 calls',
  );
  const result = simulate(rotor, { ...scenario, sampleInterval: 1e-4 });
  const series = Array(2000).fill('speeds');
  expectRefusal(() => toCsv(result, { series }), 'limit-exceeded', '20000000 cells');
});

it('refuses a search of too many tooth ratios, or combinations of elements', async () => {
  const parts = each(11, { type: 'simple', sun: 20, ring: 60 });
  const train = parse({ parts, input: 'n0.sun', output: 'n1.sun' });
  await expect(searchTeeth(train, { target: 9 })).rejects.toThrow('a search takes 10');
  const five = parse({ ...train, parts: each(5, parts.n0) });
  await expect(searchElements(five, { count: 10, forward: 2 })).rejects.toThrow(
    '10000000 combinations',
  );
});

it('refuses a formula of too many terms', () => {
  // Each carrier follows from the two before it, so the terms multiply as Fibonacci's numbers do.
  const parts = each(30, { type: 'simple', sun: 20, ring: 60 });
  const members = (k) =>
    ['ring', 'sun', 'carrier']
      .map((member, back) => [`n${k - back}`, member])
      .filter(([set]) => set in parts);
  const shafts = times(32, (k) => [k || 'ground', members(k).map((pair) => pair.join('.'))]);
  const ladder = parse({ parts, shafts: Object.fromEntries(shafts), input: '1', output: '31' });
  expectRefusal(() => ratioFormula(ladder), 'limit-exceeded', '100000 terms');
});

it('refuses locks that are redundant in too many ways', () => {
  // With a clutch between every two of nine shafts, they part in 21,146 ways: Bell's number, less one.
  const shafts = times(9, (i) => `n${i}`);
  const pairs = shafts.flatMap((a, i) => shafts.slice(0, i).map((b) => [a + b, clutch(a, b)]));
  const capacities = Object.fromEntries(pairs.map(([name]) => [name, 1]));
  const scenario = { duration: 1, inertias: each(9, 1), capacities };
  const train = rig(Object.fromEntries(pairs), shafts);
  expectRefusal(() => simulate(train, scenario), 'limit-exceeded', 'over 20000 ways');
});

it('stops after 100,000 events, with the results so far', () => {
  // The brake breaks away and locks again in every half swing.
  const { code, message, partial } = errorOf(() =>
    simulate(rig({ B: brake('a') }, ['a']), {
      duration: 30_000,
      maxSteps: 1e7,
      inertias: { a: 1 },
      torques: { a: { type: 'sine', amplitude: 10, frequency: 1 } },
      capacities: { B: 9 },
    }),
  );
  expect([code, partial.events.length]).toEqual(['simulation-failed', 100_001]);
  expect(message).toContain('over the limit of 100000 events');
});

it('stops an integration that would report too much', () => {
  const problem = { derivative: () => undefined, initial: Array(1e5).fill(0), end: 1 };
  const times = Array.from({ length: 501 }, (_, i) => i / 500);
  expectRefusal(() => integrate({ ...problem, times }), 'simulation-failed', 'limit of 500 states');
});

it('stops reading a pipe that is too long', async () => {
  const { err } = await epicyclic(['analyze'], ' '.repeat(10_000_001));
  expect(err).toContain('standard input: over the limit of 10000000 bytes');
});

it('solves the longest chain exactly', () => {
  const shafts = times(255, (i) => [i, [`n${i}.driven`, `n${i + 1}.driver`]]);
  const ends = { input: 'n0.driver', output: 'n255.driven' };
  const train = parse({ parts: each(256, pair), shafts: Object.fromEntries(shafts), ...ends });
  expect(solveRatio(train).toFraction()).toBe(`${2n ** 256n}`);
});
