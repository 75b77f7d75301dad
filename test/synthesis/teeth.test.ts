import {
  classifyState,
  parseTrain,
  solveEfficiency,
  solvePlanetSpeeds,
  withTeeth,
} from '@gears/epicyclic';
import { fordModelT, gm8l90, ravigneaux, simpson, wolfrom } from '@gears/epicyclic/catalog';
import { checkAssembly } from '@gears/epicyclic/geometry';
import { searchTeeth, toothTriples } from '@gears/epicyclic/synthesis';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

const range = (min, max) => Array.from({ length: max - min + 1 }, (_, i) => min + i);
const runs = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 6) };
const factor = fc.integer({ min: 70, max: 140 }).map((percent) => percent / 100);
const rounded = (errors) => errors.map((error) => +error.toFixed(10));
const best = (errors, limit) => rounded(errors.sort((a, b) => a - b).slice(0, limit));
const errorsOf = async (train, options) =>
  rounded((await searchTeeth(train, options)).designs.map(({ error }) => error));

describe('against brute force', () => {
  it('the Simpson gearbox, by its closed forms', async () => {
    const teeth = { min: 12, max: 50 };
    await fc.assert(
      fc.asyncProperty(factor, factor, factor, async (a, b, c) => {
        const targets = { 1: 2.5 * a, 2: 1.4 * b, R: -2.4 * c };
        const errors = toothTriples(teeth).flatMap((front) =>
          toothTriples(teeth).map((rear) => {
            const [p, q] = [front.sun / front.ring, rear.ring / rear.sun];
            return Math.max(
              ...[(1 + p + p * q) / targets[1], (1 + p) / targets[2], -q / targets.R].map((share) =>
                Math.abs(share - 1),
              ),
            );
          }),
        );
        expect(await errorsOf(simpson(), { targets, teeth, limit: 7 })).toEqual(best(errors, 7));
      }),
      runs,
    );
  });

  it('a Ravigneaux set', async () => {
    await fc.assert(
      fc.asyncProperty(factor, factor, async (a, b) => {
        const targets = { 2: 1.5 * a, R: -2.4 * b };
        const errors = toothTriples({ max: 62 }).flatMap(({ sun: large, ring }) =>
          range(12, large - 4).map((small) =>
            Math.max(
              Math.abs((ring * (small + large)) / small / (large + ring) / targets[2] - 1),
              Math.abs(-ring / large / targets.R - 1),
            ),
          ),
        );
        expect(
          await errorsOf(ravigneaux(), {
            targets,
            teeth: { max: 62 },
            gears: { 'set.shortPlanet': { min: 2 } },
            limit: 3,
          }),
        ).toEqual(best(errors, 3));
      }),
      runs,
    );
  });

  it('a split ring, with constraints judged by the exact solvers', async () => {
    const all = toothTriples({ min: 10, max: 42 }).flatMap(({ sun, planet, ring }) =>
      range(10, 23).flatMap((step) => {
        const ring2 = sun + planet + step;
        if (ring2 > 42) return [];
        const train = withTeeth(wolfrom(), {
          'W.sun': sun,
          'W.step1': planet,
          'W.ring1': ring,
          'W.step2': step,
          'W.ring2': ring2,
        });
        const { ratio } = classifyState(train);
        if (!ratio) return [];
        const codes = checkAssembly(train).findings.map(({ code }) => code);
        return [
          {
            ratio: ratio.valueOf(),
            overhangs: step > planet,
            spaced: !codes.some((code) =>
              ['unequal-spacing', 'stepped-phase', 'planets-collide'].includes(code),
            ),
            efficiency: solveEfficiency(train).value,
            locks: solveEfficiency(train, { input: 'output', output: 'input' }).selfLocking,
            spin: Math.abs(
              solvePlanetSpeeds(train, { known: { input: 1 } })['W.planet'].relative.valueOf(),
            ),
          },
        ];
      }),
    );
    const maybe = (...values) => fc.constantFrom(undefined, ...values);
    const requests = fc.record({
      target: fc.integer({ min: -150, max: 150 }).map((n) => n + 0.37),
      shortSuns: fc.boolean(),
      planets: maybe(undefined, 3),
      minEfficiency: maybe(0.6, 0.8),
      backDrivable: maybe(undefined, true, false),
      maxPlanetSpeed: maybe(0.6001),
    });
    await fc.assert(
      fc.asyncProperty(requests, async (options) => {
        const {
          target,
          shortSuns,
          planets,
          minEfficiency = 0,
          backDrivable,
          maxPlanetSpeed = 99,
        } = options;
        const errors = all
          .filter(
            (one) =>
              one.ratio * target > 0 &&
              (shortSuns || !one.overhangs) &&
              (!planets || one.spaced) &&
              one.efficiency >= minEfficiency &&
              one.spin <= maxPlanetSpeed &&
              one.locks !== backDrivable,
          )
          .map(({ ratio }) => Math.abs(ratio / target - 1));
        expect(
          await errorsOf(wolfrom(), { ...options, teeth: { min: 10, max: 42 }, limit: 4 }),
        ).toEqual(best(errors, 4));
      }),
      { numRuns: 2 * runs.numRuns },
    );
  });
});

it('does at least as well as the makers of an eight-speed, for its printed ratios', async () => {
  const targets = {
    1: 4.56,
    2: 2.9709,
    3: 2.0751,
    4: 1.6876,
    5: 1.27,
    6: 1,
    7: 0.8455,
    8: 0.6515,
    R: -3.8176,
  };
  const {
    designs: [{ train, error }],
    proven,
  } = await searchTeeth(gm8l90(), { targets, teeth: { max: 100 }, limit: 1 });
  const quotients = ({ parts }) => Object.values(parts).map(({ sun, ring }) => ring / sun);
  expect([proven, error < 1e-4, quotients(train)]).toEqual([true, true, quotients(gm8l90())]);
});

it('pins gears, takes their own ranges, and allows a mismatch', async () => {
  const set = parseTrain({
    version: 1,
    parts: { s: { type: 'basic', basicRatio: -3 } },
    shafts: { ground: ['s.ring'] },
    input: 's.sun',
    output: 's.carrier',
  });
  const gears = { 's.sun': 9, 's.planet': { min: 31, max: 40 } };
  expect((await searchTeeth(set, { target: 9, gears })).designs[0].error).toBeCloseTo(1 / 81, 14);
  const {
    designs: [{ train, error }],
  } = await searchTeeth(set, { target: 9, gears, mismatch: 1 });
  expect([error, train.parts.s]).toMatchObject([0, { sun: 9, ring: 72 }]);
});

it('gives double planets teeth that go together, and leaves a belt alone', async () => {
  const parts = {
    b: { type: 'belt', driver: '100 mm', driven: '200 mm' },
    d: { type: 'double-planet', sun: 30, ring: 78 },
  };
  const train = parseTrain({
    version: 1,
    parts,
    shafts: { ground: ['d.carrier'], s: ['b.driven', 'd.sun'] },
    input: 'b.driver',
    output: 'd.ring',
  });
  const { designs } = await searchTeeth(train, { target: 5, planets: 4, limit: 3 });
  for (const design of designs) {
    expect([design.error, design.train.parts.b]).toEqual([0, parts.b]);
    expect(
      checkAssembly(design.train).findings.filter(
        ({ part, code }) => part === 'd' && !/undercut|involute/.test(code),
      ),
    ).toEqual([]);
  }
  expect(designs).toHaveLength(3);
});

it.each([
  [{ targets: { 4: 1 } }, 'no state "4"'],
  [{}, 'give either'],
  [{ target: 2 }, 'name its state: 1, 2'],
  [{ targets: { 1: 2 }, gears: { 'front.snu': 20 } }, 'did you mean "front.sun"?'],
])('refuses %j', async (options, message) => {
  await expect(searchTeeth(simpson(), options)).rejects.toThrow(message);
});

describe('what is out of reach', () => {
  const double = (sun, ring, innerPlanet, outerPlanet) =>
    parseTrain({
      version: 1,
      parts: { A: { type: 'double-planet', sun, ring, innerPlanet, outerPlanet, planets: 4 } },
      shafts: { in: ['A.sun'], out: ['A.ring'], ground: ['A.carrier'] },
      input: 'in',
      output: 'out',
    });

  it('unequal double planets need only reach together', async () => {
    const gears = { 'A.sun': 12, 'A.ring': 68, 'A.innerPlanet': 12, 'A.outerPlanet': 16 };
    const options = { target: 5, planets: 4, gears };
    const { designs } = await searchTeeth(double(12, 68, 14, 14), options);
    expect(designs.map(({ ratio }) => String(ratio))).toEqual(['17/3']);
    const short = { ...options, gears: { ...gears, 'A.outerPlanet': 15 } };
    expect((await searchTeeth(double(12, 68, 14, 14), short)).reason.message).toContain('"gears"');
  });

  it('a ratio of the other sign is no design', async () => {
    const { designs, reason } = await searchTeeth(simpson(), { targets: { 1: 2.5, R: 2 } });
    expect([designs, reason.option]).toEqual([[], 'target']);
  });

  it('a space too large to count still gives its best so far', async () => {
    let clock = 0;
    const now = vi.spyOn(Date, 'now').mockImplementation(() => clock++);
    const search = searchTeeth(fordModelT(), { targets: { 1: 2.75, R: -4 }, timeBudget: 0.6 });
    const { designs, proven } = await search.finally(() => now.mockRestore());
    expect([designs.length, proven]).toEqual([10, false]);
  });
});

it("names a design's ratios by state, and does not credit its teeth to the source", async () => {
  const { designs } = await searchTeeth(simpson(), { targets: { R: -2, 1: 2.5 }, limit: 1 });
  const [{ ratios, ratio, train }] = designs;
  expect([String(ratios.R), String(ratios[1]), ratio]).toEqual(['-2', '5/2', undefined]);
  expect(train.meta.caveats.join()).toContain('replaced');
});
