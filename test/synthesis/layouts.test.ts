import { solveRatio } from '@gears/epicyclic';
import {
  layoutTrain,
  searchLayouts,
  oneSetLayouts,
  toothTriples,
  trainFamilies,
  twoSetLayouts,
} from '@gears/epicyclic/synthesis';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../expectations.js';

it('counts what the literature counts', () => {
  const counts = [
    toothTriples(),
    oneSetLayouts(),
    twoSetLayouts(),
    twoSetLayouts({ distinct: true }),
  ].map(({ length }) => length);
  expect(counts).toEqual([11664, 6, 864, 216]);
  expect(counts[2] * counts[0] ** 2).toBe(117_546_246_144);
  expect(
    trainFamilies(2).map(({ links, brakes, degreesOfFreedom }) =>
      [links, brakes, degreesOfFreedom].join(''),
    ),
  ).toEqual(['103', '112', '121', '202', '211']);
});

it('makes a train of any layout, and of nothing else', () => {
  const teeth = { sun: 20, planet: 20, ring: 60 };
  const ratios = oneSetLayouts().map((layout) => solveRatio(layoutTrain(layout, teeth)));
  // 1 + k, −k and 1 + 1/k for k = 3, and their inverses.
  expect(ratios.map(String)).toEqual(['4', '-3', '1/4', '3/4', '-1/3', '4/3']);
  const [layout] = twoSetLayouts();
  expectRefusal(() => layoutTrain(layout, teeth, teeth, teeth), 'invalid-argument', 'got 3');
  expectRefusal(() => layoutTrain(undefined, teeth), 'invalid-argument', 'layout: expected');
  expectRefusal(() => layoutTrain({ ...layout, fre: [] }, teeth), 'invalid-argument', '"free"?');
});

// Becker, after Amaral 2000.
it.each([
  [31.41592654, '4.7156e-8'],
  [-70.47283, '9.2291e-7'],
])('finds the optimum for %d', async (target, error) => {
  const { designs, proven, space, covered } = await searchLayouts({ sets: 2, target });
  expect(designs[0].error.toExponential(4)).toBe(error);
  expect(Math.abs(solveRatio(designs[0].train).valueOf() / target - 1).toExponential(4)).toBe(
    error,
  );
  expect([proven, designs.length, covered, space]).toEqual([
    true,
    10,
    space,
    108 * 11664 ** 2 + 6 * 11664,
  ]);
});

/** Every design by a plain loop. A set is the row sun + k ring − (1 + k) carrier = 0, and its torques are that row. */
function bruteForce(teeth, eta) {
  const triples = toothTriples(teeth);
  const row = (k, shaft, set) =>
    shaft.reduce((sum, m) => sum + (m[0] === set ? { s: 1, r: k, c: -1 - k }[m[2]] : 0), 0);
  const layouts = [
    ...oneSetLayouts(),
    ...twoSetLayouts({ distinct: true }).filter(({ free }) => free.length === 2),
  ];
  return layouts.flatMap(({ input, output, free }) =>
    triples.flatMap((a) =>
      (free ? triples : [undefined]).flatMap((b) => {
        const sets = b ? [a, b] : [a];
        const real = sets.map(({ sun, ring }) => ring / sun);
        /** Multipliers that balance the free shaft, for input torque 1, and the output's torque. */
        const balance = (k) => {
          const mix = b ? [row(k[1], free, 'B'), -row(k[0], free, 'A')] : [1];
          const on = (shaft) =>
            mix.reduce((sum, share, i) => sum + share * row(k[i], shaft, 'AB'[i]), 0);
          return { suns: mix.map((share) => share / on(input)), output: on(output) / on(input) };
        };
        const ratio = -balance(real).output;
        if (!(Math.abs(ratio) > 1e-9 && Math.abs(ratio) < 1e9)) return [];
        const link = b
          ? -(row(real[0], input, 'A') + row(real[0], output, 'A') / ratio) /
            row(real[0], free, 'A')
          : 0;
        const speed = (m) =>
          input.includes(m) ? 1 : output.includes(m) ? 1 / ratio : free?.includes(m) ? link : 0;
        const rolling = sets.map((_, i) => speed(`${'AB'[i]}.sun`) - speed(`${'AB'[i]}.carrier`));
        const efficiencyWith = (sign) =>
          Math.max(
            0,
            ...[0, 1, 2, 3].map((choice) => {
              const drives = sets.map((_, i) => (choice >> i) & 1);
              const { suns, output: torque } = balance(
                real.map((k, i) => k * (drives[i] ? eta : 1 / eta)),
              );
              // Driven back, the output's power is 1 and the input's torque follows.
              const scale = sign > 0 ? 1 : ratio / torque;
              const agrees = suns.every(
                (sun, i) => scale * sun * rolling[i] * (drives[i] ? 1 : -1) > -1e-12,
              );
              return agrees ? (sign > 0 ? -torque / ratio : -scale) : 0;
            }),
          );
        const spin = Math.max(
          ...sets.map(({ sun, planet }, i) => Math.abs((rolling[i] * sun) / planet)),
        );
        const size = sets.reduce((sum, { sun, ring }) => sum + sun + ring, 0);
        return [
          {
            ratio,
            size,
            sets,
            spin,
            efficiency: efficiencyWith(1),
            locks: efficiencyWith(-1) <= 0,
          },
        ];
      }),
    ),
  );
}

describe('against brute force', () => {
  const teeth = { min: 12, max: 42 };
  const meshEfficiency = { external: 0.93, internal: 0.97 };
  const all = bruteForce(teeth, 0.93 * 0.97);
  const maybe = (...values) => fc.constantFrom(undefined, undefined, ...values);
  const requests = fc.record({
    target: fc
      .tuple(fc.constantFrom(1, -1), fc.integer({ min: -20, max: 45 }))
      .map(([sign, n]) => sign * +(1.1 ** n).toFixed(2)),
    limit: fc.constantFrom(1, 5),
    planets: maybe(3, 4),
    maxRing: maybe(40),
    minEfficiency: maybe(0.5001, 0.9001),
    backDrivable: maybe(true, false),
    maxPlanetSpeed: maybe(0.6001, 2.0001),
  });
  const rankings = fc.constantFrom(
    {},
    {},
    { tolerance: 0.0501, rank: 'size' },
    { tolerance: 0.1001, rank: 'efficiency' },
  );

  it('the best designs are the same, with and without constraints', async () => {
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(requests, rankings, fc.boolean(), async (request, ranking, plain) => {
        const options = plain
          ? { target: request.target, limit: request.limit, ...ranking }
          : { ...request, ...ranking };
        const {
          target,
          limit,
          planets = 1,
          maxRing = 99,
          minEfficiency = 0,
          backDrivable,
          maxPlanetSpeed = Infinity,
          tolerance = Infinity,
          rank,
        } = options;
        const fits = ({ sun, planet, ring }) =>
          ring <= maxRing &&
          (sun + ring) % planets === 0 &&
          (planets === 1 || (sun + planet) * Math.sin(Math.PI / planets) > planet + 2);
        const key = ({ error, size, efficiency }) =>
          rank === 'size'
            ? [size, +error.toFixed(9)]
            : [+(rank ? -efficiency : error).toFixed(9) + 0, size];
        const expected = all
          .filter(
            (one) =>
              one.ratio * target > 0 &&
              one.sets.every(fits) &&
              one.efficiency >= minEfficiency &&
              one.spin <= maxPlanetSpeed &&
              one.locks !== backDrivable,
          )
          .map((one) => ({ ...one, error: Math.abs(one.ratio / target - 1) }))
          .filter(({ error }) => error <= tolerance)
          .map(key)
          .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
        const { designs, proven, reason } = await searchLayouts({
          sets: 2,
          teeth,
          meshEfficiency,
          ...options,
        });
        expect([proven, designs.map(key)]).toEqual([true, expected.slice(0, limit)]);
        seen.add(reason?.option);
      }),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) },
    );
    expect(seen.size).toBeGreaterThan(2);
  });
});

it.each([
  [{ teeth: { min: 30, max: 60 } }, 'teeth'],
  [{ maxRing: 20 }, 'maxRing'],
  [{ planets: 70 }, 'planets'],
  [{ target: 50, tolerance: 0.1 }, 'tolerance'],
  [{ tolerance: 0.1, maxPlanetSpeed: 0.01 }, 'maxPlanetSpeed'],
  [{ tolerance: 0.1, minEfficiency: 0.999 }, 'minEfficiency'],
  [{ backDrivable: false }, 'backDrivable'],
])('says that %j is emptied by %s', async (more, option) => {
  expect(await searchLayouts({ sets: 1, target: 5, ...more })).toMatchObject({
    designs: [],
    proven: true,
    reason: { option },
  });
});

it('reports progress, can be cancelled from the event loop, and runs out of time', async () => {
  const shares = [];
  await searchLayouts({ sets: 2, target: 7.77777, onProgress: (share) => shares.push(share) });
  expect([shares.length > 5, shares.at(-1), shares]).toEqual([
    true,
    1,
    [...shares].sort((a, b) => a - b),
  ]);

  const huge = { sets: 2, target: Math.E, teeth: { max: 700 } };
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  await expect(searchLayouts({ ...huge, signal: controller.signal })).rejects.toMatchObject({
    code: 'aborted',
    partial: { proven: false },
  });
  expect(await searchLayouts({ ...huge, timeBudget: 1e-6 })).toMatchObject({ proven: false });
});

it.each([
  [{ sets: 3 }, 'sets: expected a whole number from 1 to 2'],
  [{ target: 0 }, 'target: expected a ratio other than 0'],
  [{ teeth: { min: 50, max: 20 } }, '"min" is above "max"'],
  [{ rank: 'size' }, 'tolerance: ranking by size needs one'],
  [{ tolerance: 5 }, 'for 5 %, write 0.05'],
  [{ minEfficiency: 90 }, 'for 90 %, write 0.9'],
])('refuses %j', async (more, message) => {
  await expect(searchLayouts({ sets: 1, target: 5, ...more })).rejects.toThrow(message);
});
