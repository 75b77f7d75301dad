import { classifyState, parseTrain, shiftTable, solveEfficiency } from '@gears/epicyclic';
import { gm8l90, simpson, winch } from '@gears/epicyclic/catalog';
import { searchElements } from '@gears/epicyclic/synthesis';
import { expect, it } from 'vitest';

const places = ({ elements }) =>
  Object.values(elements)
    .map(({ on, between = [on] }) => [...between].sort().join('-'))
    .sort()
    .join(' ');

it('finds the production eight-speed among its first ten, and rates it as the shift table does', async () => {
  const bare = parseTrain({ ...gm8l90(), elements: undefined, schedule: undefined });
  const { designs, proven } = await searchElements(bare, { count: 5, forward: 8, reverse: 1 });
  const { train, ratios, spread, maxTorque, maxSlip } = designs.find(
    (design) => places(design.train) === places(gm8l90()),
  );
  expect([proven, Object.values(ratios).map(String)]).toEqual([
    true,
    shiftTable(gm8l90()).gears.map(({ ratio }) => String(ratio)),
  ]);
  const table = shiftTable(train);
  const largest = (field) =>
    Math.max(...table.gears.flatMap((gear) => Object.values(gear[field]).map(Math.abs)));
  expect([spread, maxTorque, maxSlip]).toEqual(
    [+table.spread, largest('torques'), largest('slipSpeeds')].map((one) =>
      expect.closeTo(one, 12),
    ),
  );
  for (const design of designs) {
    const neighbours = shiftTable(design.train).shifts.filter(({ from, to }) => to - from === 1);
    expect(neighbours.map(({ singleSwap }) => singleSwap)).toEqual(Array(7).fill(true));
  }
});

it.each([
  [4, 3, undefined],
  [4, 3, 0.965],
  [5, 4, undefined],
  [3, 2, undefined],
])(
  'finds every placing of %d elements for %d gears that brute force finds (least efficiency %s)',
  async (count, forward, minEfficiency) => {
    const shafts = ['input', 'output', 'suns', 'front.ring', 'rear.carrier'];
    const subsets = (items, size) =>
      size
        ? items.flatMap((item, i) =>
            subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]),
          )
        : [[]];
    const all = [
      ...shafts.slice(2).map((on) => ({ type: 'brake', on })),
      ...subsets(shafts, 2).map((between) => ({ type: 'clutch', between })),
    ];
    const train = parseTrain({ ...simpson(), elements: { ...all }, schedule: [] });
    const gears = subsets(Object.keys(all), 2)
      .map((engaged) => ({ engaged, ratio: classifyState(train, { engaged }).ratio?.valueOf() }))
      .filter(
        ({ engaged, ratio }) =>
          ratio && solveEfficiency(train, { engaged }).value >= (minEfficiency ?? 0),
      )
      .sort((a, b) => b.ratio - a.ratio);
    const expected = subsets(Object.keys(all), count).filter((chosen) => {
      const own = gears.filter(({ engaged }) => engaged.every((one) => chosen.includes(one)));
      const swaps = (run) =>
        run
          .slice(1)
          .every(
            (gear, i) =>
              gear.ratio < run[i].ratio && gear.engaged.some((one) => run[i].engaged.includes(one)),
          );
      const usesAll = (run) => new Set(run.flatMap(({ engaged }) => engaged)).size === count;
      return subsets(
        own.filter(({ ratio }) => ratio > 0),
        forward,
      ).some((run) => swaps(run) && own.some((back) => back.ratio < 0 && usesAll([...run, back])));
    });
    const { designs } = await searchElements(simpson(), {
      count,
      forward,
      minEfficiency,
      limit: 1000,
    });
    expect(expected.length).toBeGreaterThan(0);
    expect(designs.map((design) => places(design.train)).sort()).toEqual(
      expected.map((chosen) => places({ elements: chosen.map((i) => all[i]) })).sort(),
    );
    expect(designs.map(({ score }) => score)).toEqual(
      designs.map(({ score }) => score).sort((a, b) => a - b),
    );
  },
);

it.each([
  [{ forward: 7 }, 'forward'],
  [{ reverse: 3 }, 'reverse'],
  [{ planets: 7 }, 'planets'],
  [{ maxPlanetSpeed: 0.1 }, 'maxPlanetSpeed'],
  [{ backDrivable: false }, 'backDrivable'],
])('says that %j is emptied by %s', async (more, option) => {
  expect(await searchElements(simpson(), { count: 4, forward: 3, ...more })).toMatchObject({
    designs: [],
    reason: { option },
  });
});

it('refuses a train that has nothing to shift', async () => {
  await expect(searchElements(winch(), { count: 2, forward: 2 })).rejects.toThrow(
    'one degree of freedom',
  );
});
