import { parseTrain } from '@gears/epicyclic';
import { simulate } from '@gears/epicyclic/dynamics';
import { describe, expect, it } from 'vitest';
import { brake, clutch, expectEvents, expectSeries, oneWay, rig, table } from './rigs.js';

const sine = (amplitude, frequency, offset) => ({ type: 'sine', amplitude, frequency, offset });

describe('two inertias and a clutch', () => {
  const result = simulate(rig({ C: clutch('a', 'b') }), {
    duration: 5,
    sampleInterval: 0.07,
    inertias: { a: 1, b: 3 },
    initialSpeeds: { a: 100 },
    capacities: { C: 25 },
  });

  it('meet at their common momentum, and stay together exactly', () => {
    expectEvents(result, [['C', 'lock', 3]]);
    expectSeries(result, result.speeds.a, (t) => Math.max(25, 100 - 25 * t));
    expectSeries(result, result.elementTorques.C, (t) => (t < 3 ? -25 : 0));
    expect([result.time.at(-1), result.slipSpeeds.C.at(-1)]).toEqual([5, 0]);
  });

  it('lose three quarters of their energy', () => {
    const near = (value) => expect.closeTo(value, 5);
    expect(result.energy).toMatchObject({
      initialKinetic: 5000,
      kinetic: near(1250),
      heat: near(3750),
      inputWork: 0,
    });
    expect(result.summary).toMatchObject({
      shiftTime: near(3),
      elements: { C: { heat: near(3750), peakPower: 2500 } },
      peakAcceleration: near(25 / 3),
      peakJerk: near(25 / 3 / 0.01),
    });
  });
});

describe('a brake', () => {
  const one = rig({ B: brake('a') }, ['a']);
  const run = (scenario) =>
    simulate(one, { duration: 2, inertias: { a: 1 }, capacities: { B: 10 }, ...scenario });

  it('breaks away at its static peak, and then slides', () => {
    const result = run({ torques: { a: table([0, 2], [0, 20]) }, staticFactors: { B: 1.5 } });
    expectEvents(result, [['B', 'slip', 1.5]]);
    expectSeries(result, result.speeds.a, (t) =>
      t > 1.5 ? 5 * (t * t - 2.25) - 10 * (t - 1.5) : 0,
    );
  });

  it('never drives a shaft that reverses', () => {
    const result = run({ initialSpeeds: { a: 30 }, torques: { a: -20 } });
    expectEvents(result, []);
    expectSeries(result, result.speeds.a, (t) => (t < 1 ? 30 - 30 * t : -10 * (t - 1)));
  });

  it('holds a shaft at rest exactly, even at its very limit', () => {
    const result = run({ initialSpeeds: { a: 20 }, torques: { a: -10 } });
    expectEvents(result, [['B', 'lock', 1]]);
    expect(Math.abs(result.speeds.a.at(-1))).toBe(0);
  });

  it('misses no brief pulse in a long run', () => {
    const pulse = table([700, 700, 700.001, 700.001], [0, 1010, 1010, 0]);
    expectEvents(
      run({ duration: 1000, torques: { a: pulse } }),
      [
        ['B', 'slip', 700],
        ['B', 'lock', 700.101],
      ],
      6,
    );
  });

  it.each([1e-3, 1e-7])('misses no breakaway by %d at the crest of a wave', (excess) => {
    const amplitude = 10 * (1 + excess);
    const torque = { type: 'sine', amplitude, frequency: 0.013, phase: 0.3 };
    const { events } = run({ duration: 30, torques: { a: torque } });
    expect(events.map(({ type }) => type)).toEqual(['slip', 'lock']);
    expect(events[0].time).toBeCloseTo(
      (Math.asin(1 / (1 + excess)) - 0.3) / (2 * Math.PI * 0.013),
      4,
    );
  });

  it('misses no breakaway at the top of a product of ramps', () => {
    const torque = {
      type: 'product',
      of: [table([0, 3], [0, 3]), table([0, 3], [2.2, -0.8]), 10 / 1.2099],
    };
    expect(run({ torques: { a: torque } }).events[0].time).toBeCloseTo(1.1 - 0.01, 6);
  });

  it('follows a capacity over the size of its slip', () => {
    const viscous = { type: 'speed-polynomial', coefficients: [0, 2] };
    const result = run({ initialSpeeds: { a: -5 }, capacities: { B: viscous } });
    expectSeries(result, result.speeds.a, (t) => -5 * Math.exp(-2 * t), 6);
  });

  it('is open while its capacity is negative', () => {
    const result = run({ initialSpeeds: { a: 50 }, capacities: { B: table([0, 2], [10, -10]) } });
    expectSeries(result, result.speeds.a, (t) => 45 + 5 * Math.max(0, 1 - t) ** 2);
    expect(result.summary.slipSpans).toEqual([{ start: 0, end: expect.closeTo(1, 8) }]);
  });
});

describe('redundant locks', () => {
  const run = (elements, capacities, torque, more) =>
    simulate(rig(elements, ['a']), {
      duration: 1,
      inertias: { a: 1 },
      capacities,
      torques: { a: torque },
      ...more,
    });
  const two = { P: brake('a'), Q: brake('a') };

  it.each([two, { Q: two.Q, P: two.P }])('share a load by capacity, in any order', (elements) => {
    const { elementTorques } = run(elements, { P: 10, Q: 30 }, 15);
    expect([elementTorques.P[9], elementTorques.Q[9]]).toEqual([
      expect.closeTo(-3.75, 12),
      expect.closeTo(-11.25, 12),
    ]);
  });

  it('share as before at the instant when a lock elsewhere gains its first capacity', () => {
    const train = parseTrain({
      version: 1,
      parts: {
        belt: { type: 'belt', driver: 52, driven: 15, crossed: true },
        a: { type: 'double-planet', sun: 35, ring: 112, innerPlanet: 25, outerPlanet: 44 },
        b: { type: 'simple', sun: 50, ring: 113 },
      },
      shafts: {
        s0: ['belt.driver', 'a.ring'],
        s1: ['belt.driven', 'a.sun'],
        s2: ['a.carrier', 'b.ring'],
        s3: ['b.sun'],
        s4: ['b.carrier'],
      },
      elements: {
        C: clutch('s3', 's4'),
        F: oneWay('s3', 'ground'),
        P: brake('s2'),
        Q: brake('s1'),
      },
    });
    const { elementTorques } = simulate(train, {
      duration: 1,
      sampleInterval: 0.05,
      inertias: { s0: 0.02, s1: 0.1, s2: 0.1, s3: 0.5, s4: 0.02 },
      torques: { s0: sine(20, 2, 0), s2: sine(10, 0.7, 10) },
      capacities: {
        C: table([0.2, 0.9], [0, 20]),
        P: table([0, 0.9], [60, 0]),
        Q: table([0.2, 0.9], [60, 10]),
      },
    });
    // By virtual work, with the speeds of s1 and s2 per unit of s0's, and in proportion to capacity.
    const [q, p] = [-52 / 15, (112 + (35 * 52) / 15) / 77];
    const load = 20 * Math.sin(0.8 * Math.PI) + p * (10 + 10 * Math.sin(0.28 * Math.PI));
    const share = (60 * q) / (60 * q * q + (140 / 3) * p * p);
    expect(elementTorques.Q[4]).toBeCloseTo(-load * share, 7);
  });

  it('keep a one-way clutch locked while the others hold its shaft still', () => {
    const stepped = (a, p, q, b, internal) => ({
      type: 'custom',
      gears: {
        a: { teeth: a },
        p: { teeth: p, planet: 'planet' },
        q: { teeth: q, planet: 'planet' },
        b: { teeth: b, internal },
      },
      meshes: [
        ['a', 'p'],
        ['b', 'q'],
      ],
    });
    const train = parseTrain({
      version: 1,
      parts: {
        p2: stepped(56, 14, 19, 47, true),
        p1: stepped(45, 29, 28, 44, false),
        p0: { type: 'pair', driver: 50, driven: 21 },
      },
      shafts: {
        s4: ['p2.carrier'],
        s3: ['p2.b'],
        s2: ['p1.carrier'],
        s1: ['p0.driven', 'p1.a'],
        s0: ['p0.driver', 'p1.b', 'p2.a'],
      },
      elements: {
        F: oneWay('s0', 'ground'),
        C: clutch('s0', 's4'),
        D: clutch('s4', 's1'),
        P: brake('s4'),
        Q: brake('s1'),
        R: brake('s3'),
      },
    });
    const result = simulate(train, {
      duration: 1,
      inertias: { s0: 0.1, s1: 0.5, s2: 0.1, s3: 0.02, s4: 0.5 },
      torques: { s4: sine(20, 0.7, -10), s3: sine(10, 2, -10) },
      capacities: {
        R: table([0.2, 0.9], [5, 60]),
        Q: table([0.2, 0.2], [5, 0]),
        P: table([0, 0.2], [60, 10]),
        D: table([0.2, 0.5], [20, 10]),
        C: table([0.2, 0.2], [60, 20]),
      },
    });
    // Nothing ever moves, so only the brake that loses its capacity lets go.
    expect(result.speeds.s0.some(Boolean)).toBe(false);
    expectEvents(result, [['Q', 'slip', 0.2]]);
  });

  it('share within their bounds, and break away together', () => {
    const result = run(two, { P: 10, Q: 30 }, table([0, 1], [0, 100]), {
      staticFactors: { P: 3 },
      sampleInterval: 0.1,
    });
    expect([result.elementTorques.P[5], result.elementTorques.Q[5]]).toEqual([
      expect.closeTo(-20, 8),
      expect.closeTo(-30, 8),
    ]);
    expectEvents(result, [
      ['P', 'slip', 0.6],
      ['Q', 'slip', 0.6],
    ]);
  });

  it('let a one-way clutch take what it can first', () => {
    const result = run(
      { P: brake('a'), S: oneWay('a', 'ground') },
      { P: 30 },
      table([0, 1], [-50, 25]),
    );
    expectSeries(result, result.elementTorques.S, (t) => Math.max(0, 50 - 75 * t), 9);
    expectSeries(result, result.elementTorques.P, (t) => Math.min(0, 50 - 75 * t), 9);
    expectEvents(result, []);
  });

  it('round a loop hold until the weakest cut gives way', () => {
    const loop = rig({ A: brake('a'), C: clutch('a', 'b'), B: brake('b') });
    const result = simulate(loop, {
      duration: 1,
      inertias: { a: 1, b: 1 },
      capacities: { A: 10, C: 40, B: 5 },
      torques: { a: table([0, 1], [0, 20]) },
    });
    expectEvents(result, [
      ['A', 'slip', 0.75],
      ['B', 'slip', 0.75],
    ]);
  });

  it('lock at one instant', () => {
    const result = simulate(rig({ A: brake('a'), B: brake('b'), C: clutch('a', 'b') }), {
      duration: 2,
      inertias: { a: 1, b: 1 },
      initialSpeeds: { a: 30, b: -30 },
      capacities: { A: 10, B: 10, C: 20 },
    });
    expectEvents(
      result,
      ['A', 'B', 'C'].map((name) => [name, 'lock', 1]),
    );
  });
});

it('a one-way clutch overruns, and catches again', () => {
  const result = simulate(rig({ S: oneWay('b', 'a') }), {
    duration: 4,
    inertias: { a: 1, b: 1 },
    torques: { a: table([1, 1, 2, 2], [20, -10, -10, 10]) },
  });
  expectEvents(result, [
    ['S', 'slip', 1],
    ['S', 'lock', 3],
  ]);
  expectSeries(result, result.speeds.b, (t) => Math.min(10 * t, Math.max(10, 5 * t - 5)));
});

it('a nearly massless shaft between two clutches follows the stronger', () => {
  const result = simulate(rig({ P: clutch('a', 'b'), Q: clutch('b', 'c') }, ['a', 'b', 'c']), {
    duration: 3,
    inertias: { a: 1, b: 1e-10, c: 1 },
    initialSpeeds: { a: 100 },
    capacities: { P: 30, Q: 25 },
  });
  expectEvents(result, [
    ['P', 'lock', 0],
    ['Q', 'lock', 2],
  ]);
  expect(result.energy.residual).toBeLessThan(1e-6);
});

it('a clutch across what can only turn as one carries nothing', () => {
  const gears = {
    a: { teeth: 20 },
    p: { teeth: 57, planet: 'p' },
    q: { teeth: 50, planet: 'p' },
    b: { teeth: 77, internal: true },
  };
  const train = parseTrain({
    version: 1,
    parts: {
      feed: { type: 'pair', driver: 53, driven: 24, internal: true },
      r: { type: 'ravigneaux', smallSun: 34, largeSun: 27, ring: 79, longPlanet: 55 },
      s: {
        type: 'custom',
        gears,
        meshes: [
          ['q', 'b'],
          ['p', 'a'],
        ],
      },
    },
    shafts: {
      in: ['feed.driver'],
      w: ['r.largeSun'],
      x: ['r.smallSun', 's.carrier'],
      y: ['r.carrier', 's.b'],
      z: ['feed.driven', 'r.ring', 's.a'],
    },
    elements: { C: clutch('w', 'x') },
  });
  const result = simulate(train, {
    duration: 1,
    inertias: { in: 1, w: 1 },
    torques: { z: 30 },
    capacities: { C: 60 },
  });
  expect(Math.max(...result.elementTorques.C.map(Math.abs))).toBe(0);
});

it('a huge capacity does not blind the others', () => {
  const result = simulate(rig({ C: clutch('a', 'b'), B: brake('c') }, ['a', 'b', 'c']), {
    duration: 1,
    inertias: { a: 1, b: 1, c: 1 },
    initialSpeeds: { a: 10 },
    capacities: { C: 1e12, B: 5 },
    torques: { c: table([0, 1], [0, 10]) },
  });
  expectEvents(
    result,
    [
      ['C', 'lock', 0],
      ['B', 'slip', 0.5],
    ],
    9,
  );
});

it.each([
  [100, []],
  [10, [['B', 'lock', 0.2]]],
])('a capacity and a load of %d that rise from nothing', (load, events) => {
  const scenario = {
    duration: 1,
    inertias: { a: 1 },
    capacities: { B: table([0.2, 1], [0, 20]) },
    torques: { a: table([0.2, 1], [0, load]) },
  };
  expectEvents(simulate(rig({ B: brake('a') }, ['a']), scenario), events);
});

it('one-way clutches and a spring get going from perfect rest', () => {
  const result = simulate(rig({ S: oneWay('b', 'a'), T: oneWay('c', 'ground') }, ['a', 'b', 'c']), {
    duration: 1,
    inertias: { a: 0.01, b: 0.5, c: 0.2 },
    torques: { a: { type: 'cosine-ramp', start: 0.2, duration: 0.3, from: 0, to: 100 } },
    springs: [{ between: ['b', 'c'], stiffness: 100 }],
  });
  const { a, b, c } = result.summary.finalSpeeds;
  expect(0.01 * a + 0.5 * b + 0.2 * c).toBeCloseTo(65, 6);
});
