import { parseTrain, solveSpeeds } from '@gears/epicyclic';
import { fordModelT, nrel5mw, rohloff, wolfrom } from '@gears/epicyclic/catalog';
import { gearOutline, partOutlines } from '@gears/epicyclic/geometry';
import { expect, it } from 'vitest';
import { expectRefusal } from '../expectations.js';
import { trains } from '../published/index.js';

const one = (set) => parseTrain({ version: 1, parts: { set } });
const turned = ([x, y], angle, [cx, cy] = [0, 0]) => [
  cx + (x - cx) * Math.cos(angle) - (y - cy) * Math.sin(angle),
  cy + (x - cx) * Math.sin(angle) + (y - cy) * Math.cos(angle),
];

/** How deep the deepest of one gear's points lies in another's metal; negative if all are clear. */
function intrusion(gear, other, module) {
  const radii = other.points.map(([x, y]) => Math.hypot(x - other.center[0], y - other.center[1]));
  const [inner, outer] = [Math.min(...radii), Math.max(...radii)];
  let deepest = -Infinity;
  for (const [px, py] of gear.points) {
    const radius = Math.hypot(px - other.center[0], py - other.center[1]);
    if (other.internal ? radius < inner : radius > outer) continue;
    let [inside, nearest] = [false, Infinity];
    for (let i = 0, j = radii.length - 1; i < radii.length; j = i++) {
      const [a, b] = [other.points[j], other.points[i]];
      const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
      if (a[1] > py !== b[1] > py && px < a[0] + ((py - a[1]) * dx) / dy) inside = !inside;
      const along = Math.max(
        0,
        Math.min(1, ((px - a[0]) * dx + (py - a[1]) * dy) / (dx * dx + dy * dy) || 0),
      );
      nearest = Math.min(nearest, (px - a[0] - along * dx) ** 2 + (py - a[1] - along * dy) ** 2);
    }
    deepest = Math.max(deepest, (inside !== other.internal ? 1 : -1) * Math.sqrt(nearest));
  }
  return deepest / module;
}

it('a flank is an involute of the standard thickness, between the standard circles', () => {
  const points = gearOutline({ teeth: 30, normalModule: '2 mm', profileShift: 0.25 });
  const polar = points.map(([x, y]) => [Math.hypot(x, y), Math.atan2(y, x)]);
  const radii = polar.map(([radius]) => radius);
  expect([Math.min(...radii), Math.max(...radii)]).toEqual([
    expect.closeTo(0.028, 12),
    expect.closeTo(0.0325, 12),
  ]);
  const inv = (angle) => Math.tan(angle) - angle;
  const flank = polar.filter(
    ([radius, angle]) => radius > 0.0295 && Math.abs(angle) < Math.PI / 30,
  );
  expect(flank.length).toBeGreaterThan(8);
  for (const [radius, angle] of flank) {
    const pressure = Math.acos((0.03 * Math.cos(Math.PI / 9)) / radius);
    expect(Math.abs(angle)).toBeCloseTo(
      (Math.PI / 2 + 0.5 * Math.tan(Math.PI / 9)) / 30 + inv(Math.PI / 9) - inv(pressure),
      12,
    );
  }
});

it.each([
  ['small planets', trains.singleSet, 'set', ['sun planet', 'planet ring']],
  [
    'unequal spacing',
    one({ type: 'simple', sun: 20, ring: 60, planets: 3, helixAngle: 0.4 }),
    'set',
    ['sun planet', 'planet ring'],
  ],
  [
    'not coaxial',
    one({ type: 'simple', sun: 9, planet: 31, ring: 72 }),
    'set',
    ['sun planet', 'planet ring'],
  ],
  ['published shifts', nrel5mw(), 'P1', ['sun planet', 'planet ring']],
  [
    'double planets',
    one({ type: 'double-planet', sun: 30, ring: 78 }),
    'set',
    ['sun innerPlanet', 'innerPlanet outerPlanet', 'outerPlanet ring'],
  ],
  [
    'Ravigneaux',
    trains.fordAod,
    'RV',
    ['smallSun shortPlanet', 'shortPlanet longPlanet', 'largeSun longPlanet', 'longPlanet ring'],
  ],
  ['two modules', wolfrom(), 'W', ['sun step1', 'step1 ring1', 'step2 ring2']],
  ['three steps', fordModelT(), 'T', ['driven step1', 'low step2', 'reverse step3']],
  ['two suns', rohloff(), 'P1', ['sunA step1', 'sunB step2', 'step1 ring']],
  ['an undercut pinion', one({ type: 'pair', driver: 8, driven: 41 }), 'set', ['driver driven']],
  [
    'a ring that drives',
    one({ type: 'pair', driver: 40, driven: 14, internal: true }),
    'set',
    ['driver driven'],
  ],
])('gears touch and do not overlap as they turn: %s', (_, train, part, meshes) => {
  const { gears } = partOutlines(train, { part });
  const carrier = train.parts[part].type === 'pair' ? 'ground' : `${part}.carrier`;
  const alone = parseTrain({ version: 1, parts: { [part]: train.parts[part] } });
  const solved = solveSpeeds(alone, { known: { [carrier]: 0, [gears[0].member]: 1 } });
  // Planets whose teeth were chosen have no speed in the document, so theirs follows from a mate's.
  const speeds = { [gears[0].name]: 1 };
  const named = (name) => gears.filter((gear) => gear.name === name);
  for (const gear of gears) speeds[gear.name] = solved[gear.member]?.valueOf();
  for (const [a, b] of meshes.map((mesh) => mesh.split(' ')))
    speeds[b] ??= (-speeds[a] * named(a)[0].teeth) / named(b)[0].teeth;

  for (const turn of [0, 0.1, 0.23]) {
    const at = (gear) => ({
      ...gear,
      points: gear.points.map((point) => turned(point, turn * speeds[gear.name], gear.center)),
    });
    for (const [first, second] of meshes.map((mesh) => mesh.split(' '))) {
      for (const a of named(first)) {
        for (const b of named(second).filter(
          ({ planet }) => (planet ?? a.planet) === (a.planet ?? planet),
        )) {
          const module = (2 * a.pitchRadius) / a.teeth;
          // Eight points a flank leave chords about this far off the involute.
          expect(
            Math.abs(Math.max(intrusion(at(a), at(b), module), intrusion(at(b), at(a), module))),
          ).toBeLessThan(0.01);
        }
      }
    }
  }
});

it('says what it assumed, and refuses what has no teeth', () => {
  expect(partOutlines(trains.fordAod).assumptions).toEqual(
    expect.arrayContaining([
      'the module is 1 mm',
      '"longPlanet" is given 18 teeth',
      'the number of planets is 3',
    ]),
  );
  expectRefusal(
    () => partOutlines(trains.differential),
    'underdetermined',
    'not made of spur or helical',
  );
  expect(partOutlines(trains.simpson).part).toBe('front');
  expectRefusal(() => gearOutline({ teeth: 1e9, normalModule: 0.001 }), 'limit-exceeded');
});

it('says that the tips of a close internal pair still hit each other', () => {
  const notes = (driven) => {
    const parts = { a: { type: 'pair', driver: 30, driven, internal: true } };
    return partOutlines(parseTrain({ version: 1, parts })).assumptions.join();
  };
  expect([34, 60].map((driven) => notes(driven).includes('tips hit'))).toEqual([true, false]);
});
