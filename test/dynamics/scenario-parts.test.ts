import { linkedTrain, rackAndPinion, simpleSet } from '@gears/epicyclic';
import { simpson, wilsonStudy } from '@gears/epicyclic/catalog';
import {
  clutchCapacity,
  cylinderInertia,
  engineCurve,
  gearMasses,
  reducedInertia,
  roadLoad,
  shiftCapacities,
  simulate,
  sweep,
  toCsv,
} from '@gears/epicyclic/dynamics';
import { describe, expect, it } from 'vitest';
import { expectRefusal, spelt } from '../expectations.js';
import { trains } from '../published/index.js';
import { brake, rig, table } from './rigs.js';

describe('the reduced inertia', () => {
  const inertias = { 'set.sun': 1, 'set.ring': 9, 'set.carrier': 5 };

  it('is 2 × 2 for a free set', () => {
    // The ring turns at (5 carrier − 2 sun) / 3.
    const { rows, entries } = reducedInertia(trains.singleSet, {
      inertias,
      coordinates: ['set.sun'],
    });
    expect([rows, spelt(entries)]).toEqual([
      ['set.sun', 'set.carrier'],
      [
        ['5', '-10'],
        ['-10', '30'],
      ],
    ]);
  });

  it('is one number in gear', () => {
    const { rows, matrix } = reducedInertia(simpson(), {
      state: 'R',
      inertias: { input: 0.2, output: 361 },
    });
    expect([rows, matrix.to2DArray()]).toEqual([['input'], [[64.2]]]);
  });

  it('refuses coordinates that follow from each other', () => {
    const options = { state: '3', coordinates: ['input', 'suns'] };
    expectRefusal(() => reducedInertia(simpson(), options), 'conflicting-speeds', '"suns"');
  });
});

it("gives the inertias of Morais's steel gears", () => {
  const { inertias, planetMasses } = gearMasses(wilsonStudy(), {
    normalModule: '1 mm',
    faceWidth: '40 mm',
    rim: '20 mm',
  });
  expect([inertias['P1.ring'], inertias['P1.sun']].map((one) => one.toExponential(1))).toEqual([
    '2.7e-2',
    '3.0e-4',
  ]);
  expect(planetMasses['P1.planet']).toEqual({
    mass: expect.closeTo(7800 * 0.04 * Math.PI * 0.025 ** 2, 12),
    orbit: expect.closeTo(0.053, 12),
  });
  expect(
    cylinderInertia({ diameter: 2, bore: 1, width: '32 m', density: '0.001 g/cm3' }),
  ).toBeCloseTo(15 * Math.PI, 12);
  expectRefusal(
    () => gearMasses(simpson(), { normalModule: 2, faceWidth: 0.02 }),
    'invalid-argument',
    '"2 mm"',
  );
  expectRefusal(
    () => gearMasses(trains.zf6hp26, { normalModule: '2 mm', faceWidth: 0.02 }),
    'underdetermined',
    'shortPlanet',
  );
});

describe('an engine curve', () => {
  it('joins points given in any order', () => {
    expect(engineCurve({ speed: ['2 Hz', 1], torque: [5, '1 kN·m'] })).toEqual({
      type: 'speed-curve',
      speed: [1, 4 * Math.PI],
      value: [1000, 5],
    });
  });

  it('is fitted by least squares', () => {
    const { coefficients, range } = engineCurve({
      speed: [0, 1, 2, 3],
      torque: [0, 0, 1, 5],
      degree: 1,
    });
    expect([coefficients, range]).toEqual([
      [expect.closeTo(-0.9, 12), expect.closeTo(1.6, 12)],
      [0, 3],
    ]);
  });

  it('keeps its digits at degree 10', () => {
    const speed = Array.from({ length: 15 }, (_, i) => 105 + 26 * i);
    const exact = (w) => 300 - 150 * ((w - 290) / 185) ** 10;
    const { coefficients } = engineCurve({ speed, torque: speed.map(exact), degree: 10 });
    for (const w of [110, 300, 460])
      expect(coefficients.reduce((sum, c, n) => sum + c * w ** n, 0)).toBeCloseTo(exact(w), 6);
    expectRefusal(
      () => engineCurve({ speed: [1, 2], torque: [1, 2], degree: 2 }),
      'invalid-argument',
      'from 0 to 1',
    );
  });
});

it('a clutch pack has the capacity of its faces, also under a pressure that changes', () => {
  const pack = { plates: 3, outerRadius: '100 mm', innerRadius: '50 mm', friction: 0.12 };
  const expected = (6 * 0.12 * 1e6 * 2 * Math.PI * (0.1 ** 3 - 0.05 ** 3)) / 3;
  expect(clutchCapacity({ ...pack, pressure: '10 bar' })).toBeCloseTo(expected, 9);
  const B = clutchCapacity({
    ...pack,
    pressure: table([0, 1], [0, '20 bar']),
    returnForce: 7500 * Math.PI,
  });
  const result = simulate(rig({ B: brake('a') }, ['a']), {
    duration: 1,
    inertias: { a: 10 },
    initialSpeeds: { a: 500 },
    capacities: { B },
  });
  expect([result.elementTorques.B[200], result.elementTorques.B.at(-1)]).toEqual([
    0,
    expect.closeTo(-expected, 9),
  ]);
  expectRefusal(
    () => roadLoad({ mass: 1, wheelRadius: 1, grade: 5 }),
    'invalid-argument',
    'write 0.05',
  );
});

describe('shift capacities', () => {
  const first = {
    from: '1',
    to: '2',
    start: 1,
    applyTime: 0.5,
    releaseTime: 0.25,
    overlap: 0.125,
    capacity: 600,
  };

  it('ramp one element out and one in, with the overlap asked for', () => {
    expect(spelt(shiftCapacities(simpson(), first))).toEqual({
      E1: table([0], [600]),
      F1: table([0.875, 1.125], [600, 0]),
      F2: table([1, 1.5], [0, 600]),
    });
  });

  it('take a train through its gears', () => {
    const capacities = shiftCapacities(simpson(), [
      first,
      { ...first, from: '2', to: '3', start: 3 },
    ]);
    const { transfer, summary } = simulate(simpson(), {
      duration: 5,
      sampleInterval: 0.5,
      inertias: { input: 0.2, output: 12, suns: 0.01 },
      initialState: '1',
      initialSpeeds: { input: 200 },
      torques: { input: 100 },
      capacities,
    });
    expect([1, 5, 10].map((i) => transfer.ratio[i])).toEqual(
      [379 / 136, 26 / 17, 1].map((r) => expect.closeTo(r, 13)),
    );
    expect(summary.slipSpans).toHaveLength(2);
  });

  it.each([
    [[first, first], 'shifts[1].from: the shift before ends in "2"'],
    [[first, { ...first, from: '2', to: '3', start: 1.2 }], '"F2" is still on its last ramp'],
    [{ ...first, capacity: { E1: 1 } }, 'give one for "F1"'],
  ])('refuse plan %#', (plan, message) => {
    expectRefusal(() => shiftCapacities(simpson(), plan), 'invalid-argument', message);
  });
});

describe('a sweep', () => {
  const train = rig({ B: brake('a') }, ['a']);
  const scenario = {
    duration: 5,
    inertias: { a: 1 },
    initialSpeeds: { a: 8 },
    capacities: { B: table([0], [1]) },
  };
  const options = { vary: ['capacities', 'B', 'value', 0], values: [2, 4, 8] };

  it('varies any value, reports progress, and keeps only summaries unless asked', async () => {
    const progress = [];
    const runs = await sweep(train, scenario, {
      ...options,
      onProgress: (share) => progress.push(share),
    });
    expect(runs.map(({ summary }) => summary.shiftTime)).toEqual(
      [4, 2, 1].map((t) => expect.closeTo(t, 8)),
    );
    expect([progress, Object.keys(runs[0])]).toEqual([
      [1 / 3, 2 / 3, 1],
      ['value', 'summary', 'energy', 'warnings'],
    ]);
    const [whole] = await sweep(train, scenario, { ...options, keep: 'all' });
    expect([whole.simulation.time.length, scenario.capacities.B.value]).toEqual([501, [1]]);
  });

  it('goes on past a run that fails', async () => {
    const runs = await sweep(train, scenario, {
      values: [NaN, 0],
      vary: (value) => ({ ...scenario, torques: { a: () => value } }),
    });
    expect(runs.map(({ error }) => error?.message)).toEqual([
      expect.stringContaining('torques.a'),
      undefined,
    ]);
  });

  it('can be cancelled from the event loop, and keeps its runs', async () => {
    const controller = new AbortController();
    const values = Array(100_000).fill(2);
    const onProgress = (share) =>
      share === 1 / values.length && setTimeout(() => controller.abort());
    const error = await sweep(train, scenario, {
      ...options,
      values,
      onProgress,
      signal: controller.signal,
    }).catch((e) => e);
    expect([error.code, error.partial[0].value]).toEqual(['aborted', 2]);
  });

  it('names a wrong place or value', async () => {
    await expect(sweep(train, scenario, { ...options, vary: ['capacites', 'B'] })).rejects.toThrow(
      'did you mean "capacities"',
    );
    await expect(
      sweep(train, scenario, { vary: ['inertias', 'a'], values: [1, -1] }),
    ).rejects.toThrow('values[1]: inertias.a');
  });
});

it('writes CSV in which names stay text', () => {
  const name = '=1+1,"x"';
  const result = simulate(rig({}, [name]), {
    duration: 1,
    sampleInterval: 1,
    inertias: { [name]: 1 },
    initialSpeeds: { [name]: 0.1 },
  });
  expect(toCsv(result)).toBe('"time (s)","speed =1+1,""x"" (rad/s)"\r\n0,0.1\r\n1,0.1\r\n');
  expect(toCsv(result, { series: ['transfer'] }).split('\r\n')[1]).toBe('0,0,1,,');
});

it('does not count one planet in silence where a set gives no number', async () => {
  const inertias = { input: 1, output: 1, suns: 1, 'rear.planet': 1 };
  expect(simulate(simpson(), { duration: 1, inertias }).warnings).toEqual([
    { code: 'one-planet', message: expect.stringMatching(/"planets" in "rear"$/) },
  ]);
  expectRefusal(
    () => reducedInertia(simpson(), { state: '1', inertias }),
    'underdetermined',
    '"rear"',
  );
  const [run] = await sweep(simpson(), { inertias }, { vary: ['duration'], values: [1] });
  expect(run.warnings).toMatchObject([{ code: 'one-planet' }]);
  expect(simulate(simpson({ 'rear.planets': 4 }), { duration: 1, inertias }).warnings).toEqual([]);
});

it("counts planets under their shaft's name too", () => {
  const train = linkedTrain()
    .part('set', simpleSet({ sun: 20, ring: 60, planets: 3 }))
    .shaft('pins', 'set.planet')
    .shaft('ground', 'set.carrier')
    .build();
  // Each turns as fast as the sun.
  const { entries } = reducedInertia(train, { inertias: { pins: 2 }, coordinates: ['set.sun'] });
  expect(spelt(entries)).toEqual([['6']]);
});

it("reads a curve over a rack's speed in m/s, and not in rpm", () => {
  const slide = linkedTrain()
    .part('r', rackAndPinion({ diameter: '40 mm' }))
    .build();
  const run = (top) =>
    simulate(slide, {
      duration: 1,
      inertias: { 'r.driven': 100 },
      initialSpeeds: { 'r.driven': 0.5 },
      torques: { 'r.driven': { type: 'speed-curve', speed: [0, top], value: [0, '-100 N'] } },
    });
  // 100 v̇ = −100 v
  expect(run('3.6 km/h').summary.finalSpeeds['r.driven']).toBeCloseTo(0.5 / Math.E, 7);
  expectRefusal(() => run('60 rpm'), 'invalid-argument', '"rpm" is not a unit');
});
