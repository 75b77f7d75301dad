import { parseTrain, solveTorques } from '@gears/epicyclic';
import { simpson } from '@gears/epicyclic/catalog';
import { roadLoad, simulate } from '@gears/epicyclic/dynamics';
import { describe, expect, it } from 'vitest';
import { brake, clutch, expectEvents, expectSeries, oneWay, rig, table } from './rigs.js';

const alone = (scenario) =>
  simulate(rig({}, ['a']), { duration: 2, inertias: { a: 1 }, ...scenario });
const ramp = { type: 'cosine-ramp', start: 0.5, duration: 1, from: 0, to: 2 };

it.each([
  ['3 kN·m', (t) => 3000 * t],
  [
    { type: 'sine', amplitude: 2, frequency: '0.5 Hz', phase: '90 deg', offset: 1 },
    (t) => t + (2 / Math.PI) * Math.sin(Math.PI * t),
  ],
  [
    ramp,
    (t) => (t < 0.5 ? 0 : t > 1.5 ? 2 * t - 2 : t - 0.5 - Math.sin(Math.PI * (t - 0.5)) / Math.PI),
  ],
  [{ ...ramp, duration: 0 }, (t) => 2 * Math.max(0, t - 0.5)],
  [{ type: 'speed-polynomial', coefficients: [1, 0, -1] }, Math.tanh],
  [
    { type: 'speed-polynomial', coefficients: [1, 1], range: [-1, 1] },
    (t) => (t < Math.LN2 ? Math.expm1(t) : 1 + 2 * (t - Math.LN2)),
  ],
  [{ type: 'speed-curve', speed: [1, 2], value: [1, 0] }, (t) => (t < 1 ? t : 2 - Math.exp(1 - t))],
  [
    {
      type: 'sum',
      of: [1, { type: 'product', of: [table([0, 2], [0, 2]), table([0, 2], [0, 6])] }],
    },
    (t) => t + t ** 3,
  ],
  [(t, speeds) => 1 - speeds.a, (t) => -Math.expm1(-t)],
])('the torque %j has its closed form', (signal, exact) => {
  const result = alone({ torques: { a: signal } });
  expectSeries(result, result.speeds.a, exact, 6);
  expect(result.energy.residual).toBeLessThan(1e-6);
});

it('steps onto the breakpoints of a function, whichever side owns them', () => {
  for (const pulse of [
    (t) => (t >= 1 && t < 1.0001 ? 1e4 : 0),
    (t) => (t > 1 && t <= 1.0001 ? 1e4 : 0),
  ]) {
    expect(alone({ torques: { a: pulse }, breakpoints: [1, 1.0001] }).speeds.a.at(-1)).toBeCloseTo(
      1,
      10,
    );
  }
});

it('books work in and work out apart', () => {
  const { energy } = alone({
    torques: { a: { type: 'sine', amplitude: Math.PI, frequency: 0.5, phase: 1 } },
  });
  const [top, bottom] = [(1 + Math.cos(1)) ** 2 / 2, (1 - Math.cos(1)) ** 2 / 2];
  expect([energy.inputWork, energy.outputWork]).toEqual([
    expect.closeTo(top + bottom, 5),
    expect.closeTo(top + bottom, 5),
  ]);
});

describe('a torsional oscillator', () => {
  const run = (damping, duration) =>
    simulate(rig(), {
      duration,
      inertias: { a: 2, b: 2 },
      initialSpeeds: { a: 1, b: -1 },
      springs: [{ between: ['a', 'b'], stiffness: 100, damping }],
    });

  it.each([0, 1])('has its closed form with damping %d', (c) => {
    const result = run(c, 3);
    const w = Math.sqrt(100 - (c * c) / 4);
    expectSeries(
      result,
      result.speeds.a,
      (t) => Math.exp((-c * t) / 2) * (Math.cos(w * t) - (c / 2 / w) * Math.sin(w * t)),
      6,
    );
    const { kinetic, elastic, heat } = result.energy;
    expect(kinetic + elastic + heat).toBeCloseTo(2, 5);
  });

  it('has its peaks between the steps, and keeps its energy', () => {
    const { summary, energy } = run(0, 100);
    expect(summary.peakAcceleration).toBeCloseTo(10, 4);
    expect(summary.peakJerk / ((20 * Math.sin(0.05)) / 0.01)).toBeCloseTo(1, 2);
    expect(energy.residual).toBeLessThan(1e-6);
  });
});

describe('a speed limit', () => {
  it.each([1, -1])('gives full torque, then just enough, then none (sense %d)', (sense) => {
    const result = simulate(rig({ C: clutch('a', 'b') }), {
      duration: 4,
      sampleInterval: 0.13,
      inertias: { a: 1, b: 1 },
      capacities: { C: 1000 },
      torques: { a: 24 * sense, b: table([2, 2], [-4 * sense, 6 * sense]) },
      speedLimits: { a: 10 * sense },
    });
    expectSeries(
      result,
      result.speeds.a,
      (t) => sense * (t < 2 ? Math.min(10, 10 * t) : 4 + 3 * t),
    );
    expectSeries(result, result.externalTorques.a, (t) => sense * (t < 1 ? 24 : t < 2 ? 4 : 0));
    expect(result.limitEvents.map(({ type, time }) => [type, +time.toFixed(8)])).toEqual([
      ['hold', 1],
      ['release', 2],
    ]);
  });

  it('gives way to a load that it cannot carry', () => {
    const result = alone({
      torques: { a: table([0, 2], [5, -5]) },
      speedLimits: { a: 3 },
      initialSpeeds: { a: 3 },
    });
    expectSeries(result, result.speeds.a, (t) => 3 - 2.5 * Math.max(0, t - 1) ** 2);
  });
});

describe('a prescribed speed', () => {
  it.each([{ type: 'sine', amplitude: 3, frequency: 1 / Math.PI }, (t) => 3 * Math.sin(2 * t)])(
    'takes the torque that it needs',
    (speed) => {
      const result = alone({ prescribedSpeeds: { a: speed } });
      expectSeries(result, result.speeds.a, (t) => 3 * Math.sin(2 * t), 12);
      expectSeries(result, result.externalTorques.a, (t) => 6 * Math.cos(2 * t));
      expect(result.energy.residual).toBeLessThan(1e-6);
    },
  );

  it('needs no inertia, and breaks a clutch away that cannot follow', () => {
    const result = simulate(rig({ C: clutch('a', 'b') }), {
      duration: 3,
      inertias: { b: 1 },
      capacities: { C: 5 },
      prescribedSpeeds: { a: table([1, 2], [0, 8]) },
    });
    expectEvents(result, [
      ['C', 'slip', 1],
      ['C', 'lock', 2.6],
    ]);
  });

  it('pulls apart the weaker of two locks, even from rest', () => {
    const result = simulate(rig({ C: clutch('a', 'b'), B: brake('b') }), {
      duration: 1,
      inertias: { b: 1 },
      capacities: { C: 50, B: 5 },
      prescribedSpeeds: { a: ramp },
    });
    expectEvents(result, [['B', 'slip', 0.5]]);
    expect(result.speeds.b.at(-1)).toBeCloseTo(1, 12);
  });

  it('holds for part of a run, and its jump passes a one-way clutch but no friction', () => {
    const result = simulate(rig({ S: oneWay('b', 'a'), C: clutch('a', 'c') }, ['a', 'b', 'c']), {
      duration: 3,
      sampleInterval: 0.5,
      inertias: { a: 1, b: 2, c: 4 },
      capacities: { C: 4 },
      prescribedSpeeds: { a: { speed: 10, start: 1, end: 2 } },
    });
    const at = (i) => ['a', 'b', 'c'].map((name) => +result.speeds[name][i].toFixed(8));
    expect([at(1), at(2), at(6)]).toEqual([
      [0, 0, 0],
      [10, 10, 0],
      [6, 10, 2],
    ]);
    expect(result.energy.inputWork).toBeCloseTo(150 + 40, 7);
    expect(result.energy.residual).toBeLessThan(1e-9);
  });

  it('may last until an element locks', () => {
    const result = simulate(rig({ C: clutch('a', 'b') }), {
      duration: 3,
      inertias: { a: 1, b: 1 },
      capacities: { C: 5 },
      torques: { a: 2 },
      prescribedSpeeds: { a: { speed: 10, untilLock: 'C' } },
    });
    expectSeries(result, result.speeds.b, (t) => Math.min(5 * t, 8 + t));
  });
});

it('a coasting vehicle stops when its closed form says, and stays on a gentle hill', () => {
  const car = roadLoad({
    mass: 1000,
    wheelRadius: '300 mm',
    finalDrive: 3,
    rolling: 0.02,
    dragArea: 0.8,
    grade: 0.01,
  });
  const result = alone({
    duration: 200,
    inertias: { a: car.inertia },
    torques: { a: car.torque },
    initialSpeeds: { a: 200 },
  });
  const [steady, drag] = [(9806.65 * 0.03) / Math.hypot(1, 0.01), 0.49];
  const stop = (1000 / Math.sqrt(steady * drag)) * Math.atan(20 * Math.sqrt(drag / steady));
  expect(result.limitEvents).toEqual([{ shaft: 'a', type: 'hold', time: expect.closeTo(stop, 4) }]);
  expect(Math.abs(result.speeds.a.at(-1))).toBe(0);
});

it('a controller is called on time, and its commands hold', () => {
  const calls = [];
  const update = (time, speeds, locked) => {
    calls.push([time, +speeds.a.toFixed(9), ...locked]);
    if (time === 0.5) return { torques: { a: '8 N·m' }, capacities: { B: 2 } };
    return time === 1.5 ? { capacities: { B: 20 } } : undefined;
  };
  const scenario = { duration: 3, inertias: { a: 1 }, controller: { interval: '500 ms', update } };
  const result = simulate(rig({ B: brake('a') }, ['a']), scenario);
  expect(calls.map((call) => call.slice(0, 2))).toEqual([
    [0, 0],
    [0.5, 0],
    [1, 3],
    [1.5, 6],
    [2, 0],
    [2.5, 0],
  ]);
  expect([calls.at(-1)[2], result.externalTorques.a.at(-1)]).toEqual(['B', 8]);
});

it('planets count by their number, with their spin and their orbit', () => {
  const train = parseTrain({
    version: 1,
    parts: { s: { type: 'simple', sun: 20, ring: 60, planets: 3 } },
    shafts: { ground: ['s.ring'] },
  });
  const result = simulate(train, {
    duration: 1,
    inertias: { 's.planet': 2 },
    planetMasses: { 's.planet': { mass: 8, orbit: '50 cm' } },
    torques: { 's.sun': 1 },
  });
  // The planets turn at −1/2 and the carrier at 1/4.
  expect(result.speeds['s.sun'].at(-1)).toBeCloseTo(1 / (6 / 4 + 6 / 16), 12);
});

it('in gear, a train without inner inertia has its static torques, ratio and efficiency', () => {
  const result = simulate(simpson(), {
    duration: 1,
    inertias: { input: 0.2, output: 12, suns: 1e-14 },
    initialState: '1',
    torques: { input: 100 },
    capacities: { E1: 500, F1: 500 },
  });
  const passed = 100 - 0.2 * result.accelerations.input[5];
  const statics = solveTorques(simpson(), { state: '1', torques: { input: passed } });
  statics.meshes.forEach(({ torques }, i) => {
    torques.forEach((torque, side) =>
      expect(result.meshTorques[i].torques[side][5]).toBeCloseTo(torque.valueOf(), 8),
    );
  });
  const { ratio, mechanicalAdvantage, efficiency } = result.transfer;
  expect([ratio[0], efficiency[0]]).toEqual([null, null]);
  expect([ratio[5], mechanicalAdvantage[5], efficiency[5]]).toEqual(
    [379 / 136, 379 / 136, 1].map((v) => expect.closeTo(v, 10)),
  );
});

it('what the initial speeds leave free starts with the least energy that one-way clutches allow', () => {
  const parts = { d: { type: 'differential' } };
  const start = (elements) =>
    simulate(parseTrain({ version: 1, parts, elements }), {
      duration: 1,
      inertias: { 'd.left': 1, 'd.right': 3 },
      initialSpeeds: { 'd.carrier': 2 },
    }).speeds['d.left'][0];
  expect([start({}), start({ S: oneWay('d.right', 'd.left') })]).toEqual([
    expect.closeTo(3, 12),
    expect.closeTo(2, 12),
  ]);
});

it.each([1, -1])(
  'follows a curve exactly through points where it hardly bends, sign %i',
  (sign) => {
    const torque = (speed) => 1 + speed + 9e-7 * (Math.max(0, speed - 1) + Math.max(0, speed - 2));
    const sizes = sign > 0 ? [0, 1, 2, 9] : [9, 2, 1, 0];
    const [speed, value] = [sizes.map((one) => sign * one), sizes.map((one) => sign * torque(one))];
    const { speeds, externalTorques } = alone({
      torques: { a: { type: 'speed-curve', speed, value } },
    });
    expect(sign * speeds.a.at(-1)).toBeCloseTo(Math.expm1(2), 4);
    speeds.a.forEach((one, i) =>
      expect(sign * externalTorques.a[i]).toBeCloseTo(torque(sign * one), 12),
    );
  },
);
