import { parseTrain } from '@gears/epicyclic';
import { nrel5mw } from '@gears/epicyclic/catalog';
import { checkAssembly } from '@gears/epicyclic/geometry';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../expectations.js';
import { trains } from '../published/index.js';

const findings = (set) => checkAssembly(parseTrain({ version: 1, parts: { set } })).findings;
const codes = (set) => findings(set).map(({ code }) => code);
/** How the gears fit together, without the small pinions' undercut and interference. */
const fit = (set) => findings(set).filter(({ code }) => !/undercut|involute/.test(code));
const fitCodes = (set) => fit(set).map(({ code }) => code);
const simple = (sun, planet, ring, planets, more) => ({
  type: 'simple',
  sun,
  planet,
  ring,
  planets,
  ...more,
});
const splitRing = (sun, p1, p2, r1, r2, planets, more) => ({
  type: 'custom',
  planets,
  gears: {
    sun: { teeth: sun },
    p1: { teeth: p1, planet: 'p' },
    p2: { teeth: p2, planet: 'p', ...more },
    r1: { teeth: r1, internal: true },
    r2: { teeth: r2, internal: true },
  },
  meshes: [
    ['sun', 'p1'],
    ['p1', 'r1'],
    ['p2', 'r2'],
  ],
});

it.each(Object.entries(trains))('%s has no error', (_, train) => {
  expect(checkAssembly(train).findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});

it('passes a sound set, and the NREL stages with their published shifts', () => {
  expect([findings(simple(20, 20, 60, 4)), checkAssembly(nrel5mw()).findings]).toEqual([[], []]);
});

it('warns of an extruder that is not coaxial, and its remedy works', () => {
  const [finding, ...others] = fit(simple(9, 31, 72, 3));
  expect([finding.code, finding.severity, others]).toEqual(['not-coaxial', 'warning', []]);
  expect(finding.message).toContain('20 modules by "sun", 20.5 modules by "ring"');
  expect(fit(simple(9, 31, 72, 3, { profileShift: { ...finding.remedy.profileShift } }))).toEqual(
    [],
  );
});

it('shares a large shift, so that no tooth comes to a point', () => {
  const { profileShift } = findings(simple(12, 21, 57, 3))[0].remedy;
  expect(findings(simple(12, 21, 57, 3, { profileShift: { ...profileShift } }))).toEqual([]);
});

it('finds undercut and interference without a module, on which they do not depend', () => {
  // A 20° pinion needs 17.1 teeth against a rack, and 15.4 against four times its teeth.
  const found = codes({ type: 'pair', driver: 12, driven: 48 });
  expect(found).toEqual(['involute-interference', 'undercut']);
  const small = ['involute-interference', 'undercut', 'undercut'];
  expect(codes(simple(12, 12, 36, 3))).toEqual(small);
  // With a module, the ring's tips count too.
  expect(codes(simple(12, 12, 36, 3, { normalModule: '1 mm' }))).toEqual([small[0], ...small]);
});

it("names the addendum that keeps a ring out of its planets' fillets", () => {
  const set = (ring) => simple(18, 27, 72, 3, { normalModule: '2 mm', addendum: { ring } });
  // 36 − √((36 cos α)² + (36 sin α − 1 / sin α)²) = 0.8924
  expect(findings(set(1))).toMatchObject([
    { code: 'fillet-interference', message: expect.stringContaining('"addendum" of 0.892 ') },
  ]);
  expect(findings(set(0.892))).toEqual([]);
});

it('offers another module to a second step, and takes it', () => {
  expect(findings(splitRing(12, 39, 20, 90, 54, 3))[0].message).toContain('1.5 times their module');
  const set = {
    ...splitRing(12, 39, 20, 90, 54, 3, { normalModule: '1.5 mm' }),
    normalModule: '1 mm',
  };
  expect(codes(set)).not.toContain('not-coaxial');
  set.gears.r2.normalModule = '2 mm';
  expectRefusal(() => findings(set), 'invalid-document', 'gears.r2.normalModule', '"p2"');
});

it('names the counts that fit, and the nearest unequal spacing', () => {
  const [{ code, severity, remedy, message }] = findings(simple(20, 20, 60, 3));
  expect([code, severity, remedy.planets]).toEqual(['unequal-spacing', 'warning', [1, 2, 4, 5]]);
  expect(message).toContain('0°, 121.5°, 238.5°');
  expect(fit(simple(12, 30, 72, 4))).toMatchObject([
    { code: 'planets-collide', severity: 'error', remedy: { planets: [1, 2, 3] } },
  ]);
});

it.each([
  [{ type: 'double-planet', sun: 30, ring: 78, innerPlanet: 17, outerPlanet: 17, planets: 3 }, []],
  [
    { type: 'double-planet', sun: 30, ring: 78, innerPlanet: 10, outerPlanet: 10, planets: 3 },
    ['not-coaxial', 'unchecked'],
  ],
  [
    { type: 'double-planet', sun: 30, ring: 78, innerPlanet: 23, outerPlanet: 17, planets: 2 },
    ['gears-collide'],
  ],
  [
    { type: 'double-planet', sun: 30, ring: 78, innerPlanet: 17, outerPlanet: 17, planets: 6 },
    ['planets-collide'],
  ],
  [
    {
      type: 'ravigneaux',
      smallSun: 30,
      largeSun: 36,
      ring: 72,
      shortPlanet: 17,
      longPlanet: 18,
      planets: 3,
    },
    [],
  ],
  [
    {
      type: 'ravigneaux',
      smallSun: 34,
      largeSun: 36,
      ring: 72,
      shortPlanet: 17,
      longPlanet: 18,
      planets: 2,
    },
    ['gears-collide'],
  ],
  [
    { type: 'ravigneaux', smallSun: 31, largeSun: 38, ring: 85, planets: 4 },
    ['unchecked', 'unequal-spacing'],
  ],
  [{ type: 'differential', side: 15, planet: 10, planets: 4 }, ['unchecked', 'unequal-spacing']],
  [{ type: 'basic', basicRatio: -3, planets: 3 }, ['unchecked']],
  [simple(11, undefined, 46, 3), ['unchecked', 'not-coaxial']],
  [simple(20, 20, 60), ['unchecked']],
  [simple(20, 20, 60, 4, { profileShift: { ring: -2 } }), ['cannot-mesh']],
  [splitRing(12, 24, 27, 60, 63, 3), ['step-collides']],
  [{ type: 'pair', driver: 40, driven: 44, internal: true }, ['tip-interference']],
  [
    { type: 'pair', driver: 10, driven: 10, profileShift: { driver: 1.2, driven: 1.2 } },
    [
      'no-clearance',
      'fillet-interference',
      'fillet-interference',
      'pointed-teeth',
      'pointed-teeth',
    ],
  ],
])('%j has %j', (set, expected) => {
  expect(fitCodes(set)).toEqual(expected);
});

describe('against placing the planets by brute force', () => {
  const count = fc.integer({ min: 2, max: 7 });
  const whole = (value) => Math.abs(value - Math.round(value)) < 1e-9;
  /** Tries each tooth of a planet at 1/n of a turn, rolled there on the first gear. */
  const spins = (central, planet, n) =>
    Array.from({ length: planet }, (_, tooth) => (central / n + tooth) / planet);

  it('simple sets', () => {
    for (let sun = 8; sun <= 20; sun++) {
      for (let planet = 10; planet <= 24; planet++) {
        for (let n = 2; n <= 7; n++) {
          const ring = sun + 2 * planet;
          const fits = spins(sun, planet, n).some((spin) => whole(planet * spin + ring / n));
          const next = [Math.cos((2 * Math.PI) / n) - 1, Math.sin((2 * Math.PI) / n)];
          const clear = (Math.hypot(...next) * (sun + planet)) / 2 > planet + 2 + 1e-6;
          const expected = [
            ...(clear ? [] : ['planets-collide']),
            ...(fits ? [] : ['unequal-spacing']),
          ];
          expect(fitCodes(simple(sun, planet, ring, n))).toEqual(expected);
        }
      }
    }
  });

  it('split rings, whose condition is also the published one', () => {
    const gcd = (a, b) => (b ? gcd(b, a % b) : Math.abs(a));
    const teeth = fc.integer({ min: 10, max: 24 });
    fc.assert(
      fc.property(teeth, teeth, teeth, count, (sun, p1, p2, n) => {
        const [r1, r2] = [sun + 2 * p1, sun + p1 + p2];
        const fits = spins(sun, p1, n).some(
          (spin) => whole(p1 * spin + r1 / n) && whole(p2 * spin + r2 / n),
        );
        const found = codes(splitRing(sun, p1, p2, r1, r2, n));
        expect(found.some((code) => ['stepped-phase', 'unequal-spacing'].includes(code))).toBe(
          !fits,
        );
        if ((sun + r1) % n === 0)
          expect(found.includes('stepped-phase')).toBe(
            ((p1 * r2 - p2 * r1) / gcd(p1, p2)) % n !== 0,
          );
      }),
      { numRuns: 1000 },
    );
  });

  it('Ravigneaux sets', () => {
    const teeth = fc.integer({ min: 15, max: 22 });
    fc.assert(
      fc.property(teeth, teeth, teeth, count, (smallSun, shortPlanet, longPlanet, n) => {
        const largeSun = smallSun + 6;
        const ring = largeSun + 2 * longPlanet;
        const fits = spins(largeSun, longPlanet, n).some(
          (long) =>
            whole(longPlanet * long + ring / n) &&
            spins(smallSun, shortPlanet, n).some((short) =>
              whole(shortPlanet * short + longPlanet * long),
            ),
        );
        const set = {
          type: 'ravigneaux',
          smallSun,
          largeSun,
          ring,
          shortPlanet,
          longPlanet,
          planets: n,
        };
        expect(codes(set).includes('unequal-spacing')).toBe(!fits);
      }),
      { numRuns: 500 },
    );
  });
});
