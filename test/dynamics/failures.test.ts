import { ford10r80, simpson, winch } from '@gears/epicyclic/catalog';
import { StoppedError } from '@gears/epicyclic';
import { simulate } from '@gears/epicyclic/dynamics';
import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { errorOf, expectRefusal } from '../expectations.js';
import { brake, oneWay, rig, table } from './rigs.js';

const train = rig({ B: brake('a'), S: oneWay('b', 'a') });
const run = (more) => () => simulate(train, { duration: 1, inertias: { a: 1, b: 1 }, ...more });
const circular = { type: 'sum', of: [] };
circular.of.push(circular);

it.each([
  [{ duration: 0 }, 'invalid-argument', 'duration: must be above 0'],
  [{ duration: undefined }, 'invalid-argument', 'duration: this field is required'],
  [{ torque: {} }, 'invalid-argument', 'did you mean "torques"?'],
  [{ version: 2 }, 'invalid-document', 'upgrade'],
  [{ sampleInterval: 1e-12 }, 'limit-exceeded', 'sampleInterval: it makes 1000000000001 samples'],
  [{ maxStep: 1e-12 }, 'limit-exceeded', 'maxStep'],
  [{ method: 'rk4' }, 'invalid-argument', 'maxStep: the method "rk4" needs it'],
  [{ inertias: { a: -1 } }, 'invalid-argument', 'inertias.a: must not be negative'],
  [{ inertias: { a: '1 kg' } }, 'invalid-argument', '"kg" is not a unit of this quantity'],
  [{ inertias: { a: 1 } }, 'massless', '"b" can turn without moving any inertia'],
  [{ planetMasses: { a: { mass: 1, orbit: 1 } } }, 'invalid-argument', 'is not a planet'],
  [{ torques: { c: 1 } }, 'unknown-name', 'torques.c'],
  [{ torques: { a: NaN } }, 'invalid-argument', 'torques.a'],
  [{ torques: { a: { type: 'sin' } } }, 'invalid-argument', 'did you mean "sine"?'],
  [{ torques: { a: table([1, 0], [1, 1]) } }, 'invalid-argument', 'torques.a.time[1]'],
  [{ torques: { a: table([0, 1], [1]) } }, 'invalid-argument', 'expected 2 values'],
  [{ torques: { a: circular } }, 'limit-exceeded', 'circular'],
  [{ capacities: { S: 1 } }, 'invalid-argument', 'capacities.S: a one-way clutch'],
  [{ staticFactors: { B: 0.9 } }, 'invalid-argument', 'at least 1'],
  [{ speedLimits: { a: 1 } }, 'invalid-argument', 'has none under "torques"'],
  [{ initialState: '1' }, 'unknown-name', 'initialState'],
  [{ initialSpeeds: { a: 2, b: 1 } }, 'conflicting-speeds', 'one-way clutch ("S") backwards'],
  [
    { initialSpeeds: { a: 2 }, prescribedSpeeds: { a: 3 } },
    'conflicting-speeds',
    'speed of "a" and "a" at 2',
  ],
  [{ prescribedSpeeds: { ground: 1 } }, 'invalid-argument', 'fixed to the housing'],
  [
    { prescribedSpeeds: { a: (t, speeds) => speeds.b } },
    'invalid-argument',
    'cannot depend on speeds',
  ],
  [{ springs: [{ between: ['a', 'a'], stiffness: 1 }] }, 'invalid-argument', 'springs[0].between'],
  [
    { controller: { interval: 0.1, update: () => ({ capacity: {} }) } },
    'invalid-argument',
    'did you mean "capacities"?',
  ],
])('refuses scenario %#', (more, code, message) => {
  expectRefusal(run(more), code, message);
});

it('names the shafts that need inertia, and the speeds that contradict a gear', () => {
  const inertias = { input: 1, output: 1, a: 1, b: 1 };
  expectRefusal(() => simulate(ford10r80(), { duration: 1, inertias }), 'massless', '"x"');
  const scenario = {
    duration: 1,
    inertias: { input: 1, output: 1, suns: 1 },
    initialState: '3',
    initialSpeeds: { input: 1, output: 2 },
  };
  expectRefusal(
    () => simulate(simpson(), scenario),
    'conflicting-speeds',
    '"E2" locked and "input" at 1 and "output" at 2',
  );
});

it.each([
  [
    { torques: { b: (t) => (t < 0.5 ? 1 : NaN) } },
    0.5,
    'torques.b: the signal is not a finite number',
  ],
  [
    { torques: { b: 1 }, capacities: { B: (t) => (t < 0.5 ? -1 : undefined) } },
    0.5,
    'capacities.B',
  ],
  [
    { torques: { b: { type: 'speed-polynomial', coefficients: [4, 0, 4] } } },
    Math.PI / 8,
    'without bound',
  ],
  [
    {
      torques: { b: 1 },
      initialSpeeds: { a: -1 },
      springs: [{ between: ['b', 'ground'], damping: 1e12 }],
    },
    0,
    'it is stiff',
  ],
  [{ torques: { b: (t, { b }) => (b < 0.25 ? 1 : -1) } }, 0.25, 'switches with speed'],
  [
    {
      initialSpeeds: { b: 1 },
      torques: { b: 1 },
      capacities: { B: 1 },
      prescribedSpeeds: { a: table([0, 1], [0, 2]), b: 1 },
    },
    0.5,
    'fight',
  ],
  [
    {
      torques: { b: 1 },
      controller: { interval: 0.25, update: (t) => ({ torques: { b: t ? NaN : 1 } }) },
    },
    0.25,
    'controller.torques.b',
  ],
])('stops run %# with the time, the cause and the results so far', (more, time, cause) => {
  const error = errorOf(run({ ...more, sampleInterval: 0.01 }));
  expect(error).toBeInstanceOf(StoppedError);
  expect(error.message).toContain(cause);
  expect([error.code, error.time]).toEqual(['simulation-failed', expect.closeTo(time, 2)]);
  expect(Math.abs(error.partial.time.length - 100 * time)).toBeLessThanOrEqual(1);
  expect(error.partial.speeds.b.every(Number.isFinite)).toBe(true);
});

it('stops where prescribed speeds drift apart, or a function hides a jump', () => {
  const prescribedSpeeds = { motor: table([0, 1], [0, 100]), drum: 0 };
  expectRefusal(
    () => simulate(winch(), { duration: 1, prescribedSpeeds }),
    'simulation-failed',
    'at 0 s',
    'fight',
  );
  const jump = { prescribedSpeeds: { b: (t) => (t < 0.50123 ? 0 : 10) } };
  expectRefusal(run(jump), 'simulation-failed', 'energy balance is off');
  expect(run({ ...jump, breakpoints: [0.50123] })().warnings).toEqual([
    { code: 'speed-jump', message: expect.stringContaining('jumps') },
  ]);
});

it('warns of an initial state that has no capacities', () => {
  const scenario = {
    duration: 1,
    inertias: { input: 1, output: 1, suns: 1 },
    initialState: '1',
    capacities: { E1: 1 },
  };
  expect(simulate(simpson(), scenario).warnings).toEqual([
    { code: 'initial-slip', message: expect.stringContaining('"F1"') },
  ]);
});

it('warns of a speed that a function misspells, but not of one that prints them', () => {
  const warningsOf = (update) =>
    simulate(simpson(), {
      duration: 1,
      inertias: { input: 1, output: 1, suns: 1 },
      controller: { interval: 0.5, update: (_, speeds) => void update(speeds) },
    }).warnings;
  expect(warningsOf(({ inptu = 0 }) => inptu)).toEqual([
    {
      code: 'unknown-speed',
      message: 'a function found no speed for "inptu"; did you mean "input"?',
    },
  ]);
  expect(warningsOf((speeds) => [JSON.stringify(speeds), inspect(speeds), { ...speeds }])).toEqual(
    [],
  );
});
