import { parseTrain, solveDrive, solveTorques } from '@gears/epicyclic';
import { nrel5mw, simpson } from '@gears/epicyclic/catalog';
import { bearingReactions, pulleyLoad, solveForces, toothForce } from '@gears/epicyclic/geometry';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../expectations.js';

const rounded = (values, places = 1) => values.map((value) => +value.toFixed(places) + 0);
const one = (set, more) => parseTrain({ version: 1, parts: { set }, ...more });

describe.each([
  [
    'helical',
    [0.5, 0.35],
    [2.6252, 1.2263],
    [7618.5, 3159.7, 4162, 16309.7, 6319.4, 5953.5],
    [-2432.4, 12380.9, 1791.5, -7046.6, -3689.6],
  ],
  [
    'spur',
    [0, 0],
    [2.3038, 1.1519],
    [8681.2, 3159.7, 0, 17362.4, 6319.4, 0],
    [-2916.6, 13355.7, 0, -6562.4, -4674.5],
  ],
])('the %s reducer after Shigley', (_, [first, second], speeds, sizes, reactions) => {
  const normalModule = '4 mm';
  const expectReactions = (gear, pinion) => {
    const loads = [
      { ...gear, position: '425 mm', angle: '180 deg' },
      { ...pinion, position: '125 mm', angle: '180 deg' },
    ];
    const {
      bearings: [a, b],
      torque,
    } = bearingReactions({ bearings: [0, '325 mm'], thrust: 'second', loads });
    expect(rounded([a.y, a.z, b.x, b.y, b.z, a.x, torque])).toEqual([...reactions, 0, 0]);
  };

  it('as a train', () => {
    const train = parseTrain({
      version: 1,
      parts: {
        I: { type: 'pair', driver: 20, driven: 50, normalModule, helixAngle: -first },
        II: { type: 'pair', driver: 25, driven: 50, normalModule, helixAngle: second },
      },
      shafts: { middle: ['I.driven', 'II.driver'] },
      input: 'I.driver',
      output: 'II.driven',
    });
    const { meshes } = solveForces(train, {
      known: { 'I.driver': '550 rpm' },
      torques: { 'I.driver': 20000 / ((550 * Math.PI) / 30) },
    });
    expect(
      rounded(
        meshes.map((mesh) => mesh.pitchLineSpeed),
        4,
      ),
    ).toEqual(speeds);
    expect(rounded(meshes.flatMap((mesh) => [mesh.tangential, mesh.radial, mesh.axial]))).toEqual(
      sizes,
    );
    expectReactions(meshes[0].on.driven, meshes[1].on.driver);
  });

  it('gear by gear', () => {
    const duty = { normalModule, power: '20 kW', speed: '-220 rpm' };
    const gear = toothForce({ ...duty, teeth: 50, helixAngle: first, role: 'driven' });
    expect(rounded([gear.pitchLineSpeed], 4)).toEqual(speeds.slice(0, 1));
    expectReactions(gear, toothForce({ ...duty, teeth: 25, helixAngle: second, role: 'driver' }));
  });
});

it('a right-hand driver is thrust as a right-hand screw advances', () => {
  const axial = (helixAngle, speed, role) =>
    Math.sign(
      toothForce({ teeth: 20, normalModule: 0.002, torque: 1, helixAngle, speed, role }).axial,
    );
  expect([
    axial(0.3, 1, 'driver'),
    axial(-0.3, 1, 'driver'),
    axial(0.3, -1, 'driver'),
    axial(0.3, 1, 'driven'),
  ]).toEqual([1, -1, -1, -1]);
});

describe('planet pins', () => {
  const set = {
    type: 'simple',
    sun: 20,
    ring: 60,
    planets: 4,
    normalModule: '2 mm',
    helixAngle: 0.2,
  };
  const ends = { input: 'set.sun', output: 'set.carrier', shafts: { ground: ['set.ring'] } };
  const load = { torques: { 'set.sun': '0.1 kN·m' } };
  const radius = 0.02 / Math.cos(0.2);
  const force = 100 / 4 / radius;

  it('carry twice the tooth force, and the couple of the axial ones', () => {
    const { pins, meshes } = solveForces(one(set, ends), load);
    const near = (value) => expect.closeTo(value, 9);
    expect(pins['set.planet']).toEqual({
      orbit: near(2 * radius),
      tangential: near(2 * force),
      radial: near(0),
      axial: near(0),
      tilt: near(2 * radius * force * Math.tan(0.2)),
    });
    expect(meshes[0].pitchLineSpeed).toBeUndefined();
  });

  it('and what swings round with the carrier', () => {
    const known = { 'set.sun': 400 };
    const { pins, meshes } = solveForces(one(set, ends), {
      ...load,
      known,
      planetMasses: { 'set.planet': { mass: '500 g' } },
    });
    expect(pins['set.planet'].total).toBeCloseTo(
      Math.hypot(2 * force, 0.5 * 100 ** 2 * 2 * radius),
      9,
    );
    expect(meshes[1].pitchLineSpeed).toBeCloseTo(300 * radius, 12);
    const steel = solveForces(one({ ...set, faceWidth: 0.03 }, ends), { ...load, known }).pins[
      'set.planet'
    ];
    expect(steel.centrifugal).toBeCloseTo(
      7800 * Math.PI * radius ** 2 * 0.03 * 100 ** 2 * 2 * radius,
      9,
    );
  });

  it.each([
    [
      one(
        {
          type: 'double-planet',
          sun: 30,
          ring: 78,
          innerPlanet: 16,
          outerPlanet: 18,
          planets: 3,
          normalModule: 0.002,
        },
        ends,
      ),
      {},
    ],
    [
      one({
        type: 'ravigneaux',
        smallSun: 30,
        largeSun: 36,
        ring: 72,
        shortPlanet: 17,
        longPlanet: 18,
        planets: 3,
        normalModule: 0.002,
      }),
      { input: 'set.smallSun', output: 'set.ring', held: ['set.largeSun'] },
    ],
    [nrel5mw(), {}],
  ])("add up to the carrier's torque (%#)", (train, conditions) => {
    const { pins } = solveForces(train, conditions);
    const [part] = Object.keys(train.parts);
    const moment = Object.entries(pins).reduce(
      (sum, [name, pin]) => sum + (name.startsWith(part) ? 3 * pin.orbit * pin.tangential : 0),
      0,
    );
    expect(moment).toBeCloseTo(
      -solveTorques(train, conditions).members[`${part}.carrier`].valueOf(),
      12,
    );
  });

  it('are not guessed', () => {
    expectRefusal(
      () => solveForces(simpson(), { state: '1' }),
      'underdetermined',
      'no "normalModule"',
    );
    expectRefusal(
      () => solveForces(one({ ...set, planets: undefined }, ends)),
      'underdetermined',
      '"planets"',
    );
    expectRefusal(
      () => solveForces(one({ ...set, planet: 19 }, ends)),
      'underdetermined',
      'checkAssembly',
    );
    const belt = { type: 'belt', driver: 1, driven: 2 };
    expect(
      Object.keys(solveForces(parseTrain({ version: 1, parts: { set, belt }, ...ends })).skipped),
    ).toEqual(['belt']);
  });

  it('warn a drive of their pitch-line speed', () => {
    const { warnings } = solveDrive(one({ ...set, normalModule: '40 mm' }, ends), {
      power: 1,
      speed: 700,
    });
    expect(warnings.map(({ code }) => code)).toEqual(['line-speed']);
  });
});

it('forces and moments sum to zero on any shaft', () => {
  const value = fc.integer({ min: -1000, max: 1000 });
  const small = value.map((n) => n / 200);
  const load = fc.record({
    position: small,
    angle: small,
    radius: small.map(Math.abs),
    radial: value,
    tangential: value,
    axial: value,
    torque: value,
  });
  fc.assert(
    fc.property(
      small,
      small,
      fc.array(load, { maxLength: 5 }),
      fc.constantFrom('first', 'second'),
      (a, b, loads, thrust) => {
        fc.pre(a !== b);
        const { bearings, torque } = bearingReactions({ bearings: [a, b], loads, thrust });
        const turned = (y, z, angle) => [
          y * Math.cos(angle) - z * Math.sin(angle),
          y * Math.sin(angle) + z * Math.cos(angle),
        ];
        const all = [
          ...loads.map((l) => [
            [l.position, ...turned(l.radius, 0, l.angle)],
            [l.axial, ...turned(l.radial, l.tangential, l.angle)],
          ]),
          ...bearings.map(({ x, y, z }, i) => [
            [[a, b][i], 0, 0],
            [x, y, z],
          ]),
        ];
        const couples = loads.reduce((sum, l) => sum + l.torque, torque);
        for (const i of [0, 1, 2]) {
          const [j, k] = [(i + 1) % 3, (i + 2) % 3];
          expect(all.reduce((sum, [, f]) => sum + f[i], 0)).toBeCloseTo(0, 6);
          expect(
            all.reduce((sum, [p, f]) => sum + p[j] * f[k] - p[k] * f[j], i ? 0 : couples),
          ).toBeCloseTo(0, 6);
        }
        expect(bearings[thrust === 'first' ? 1 : 0].x).toBe(0);
      },
    ),
  );
});

it('a belt pulls with both its strands', () => {
  const pulley = { diameter: 0.2, torque: 40, tensionRatio: 3 };
  expect(pulleyLoad(pulley)).toEqual({ radial: 600 + 200, tangential: 0, torque: 40 });
  const { radial, tangential } = pulleyLoad({ ...pulley, wrap: '120 deg' });
  // The law of cosines, for strands 60° apart; the tight one leaves on the negative side.
  expect([Math.hypot(radial, tangential), tangential]).toEqual([
    expect.closeTo(Math.sqrt(600 ** 2 + 200 ** 2 + 600 * 200), 9),
    expect.closeTo(-200, 9),
  ]);
  expect(pulleyLoad({ ...pulley, tensionRatio: Infinity }).radial).toBe(400);
});

it.each([
  [{ bearings: [1, 1], loads: [] }, 'in one place'],
  [{ bearings: [0, 1], loads: [{ position: 0, axial: 1 }] }, 'thrust: there is an axial force'],
  [
    { bearings: [0, 1], loads: [{ position: 0, angle: 90 }] },
    'loads[0].angle: a plain number is in rad, so write "90 deg"',
  ],
  [{ bearings: [0, 1], loads: [{ position: 0, radail: 1 }] }, 'did you mean "radial"?'],
])('refuses the shaft %j', (shaft, message) => {
  expectRefusal(() => bearingReactions(shaft), 'invalid-argument', message);
});

it('the steps of a planet have one hand, whatever the order of its gears', () => {
  const gears = {
    a: { teeth: 30, planet: 'p' },
    sun: { teeth: 15 },
    r: { teeth: 57, internal: true },
    b: { teeth: 12, planet: 'p' },
  };
  const set = {
    type: 'custom',
    planets: 3,
    normalModule: 0.001,
    helixAngle: 0.3,
    gears,
    meshes: [
      ['sun', 'a'],
      ['b', 'r'],
    ],
  };
  const { pins } = solveForces(one(set), {
    input: 'set.sun',
    output: 'set.carrier',
    held: ['set.r'],
  });
  // The sun is right-handed, and the ring's force is 30/12 of the sun's.
  expect(pins['set.p'].axial).toBeCloseTo(((30 / 12 - 1) * Math.sin(0.3)) / 3 / 0.0075, 9);
});

it('a mirrored carrier carries what the other does under the opposite torque', () => {
  const set = {
    type: 'double-planet',
    sun: 20,
    ring: 60,
    innerPlanet: 14,
    outerPlanet: 15,
    planets: 2,
    normalModule: 0.001,
  };
  const radial = (mirrored, torque) =>
    solveForces(one({ ...set, mirrored }), {
      input: 'set.sun',
      output: 'set.carrier',
      held: ['set.ring'],
      torques: { 'set.sun': torque },
    }).pins['set.outerPlanet'].radial;
  expect(radial(true, 10)).toBeCloseTo(radial(false, -10), 9);
  expect(Math.abs(radial(true, 10) - radial(false, 10))).toBeGreaterThan(100);
});
