import { classifyState, parseTrain, shiftTable } from '@gears/epicyclic';
import { ford10r80, gm8l90, lepelletier, rohloff, simpson } from '@gears/epicyclic/catalog';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectRefusal, spelt } from '../expectations.js';
import { linkedTrains } from '../random/trains.js';

describe('the Simpson gearbox', () => {
  const table = spelt(shiftTable(simpson()));

  it('has these sixteen combinations', () => {
    const of = (kind) =>
      table.combinations.filter((c) => c.kind === kind).map((c) => c.engaged.join(' '));
    expect(of('neutral')).toEqual(['', 'E1', 'E2', 'F1', 'F2']);
    expect(of('drive')).toEqual(['E1 E2', 'E1 F1', 'E1 F2', 'E2 F1']);
    expect(of('output-held')).toEqual(['F1 F2']);
    expect(of('locked')).toHaveLength(6);
  });

  it('has steps and a spread among its forward gears', () => {
    // 379/136 over 26/17, then 26/17 over 1.
    expect(table.gears.map(({ step }) => step)).toEqual([undefined, '379/208', '26/17', undefined]);
    expect([table.spread, table.unused]).toEqual(['379/136', []]);
  });

  it('has element torques, slip speeds and a fastest planet', () => {
    // In reverse the output turns at −32/76, and the front ring at (104 × that − 36) / 68.
    expect(table.gears[3]).toMatchObject({
      torques: { E2: '-1', F1: '-27/8' },
      slipSpeeds: { E1: '702/323', F2: '1' },
    });
    expect(table.fastestPlanet).toEqual({ planet: 'front.planet', speed: '243/76', state: 'R' });
  });

  it('shifts by one element, but not from second to reverse', () => {
    expect(table.shifts.filter(({ singleSwap }) => !singleSwap)).toEqual([
      { from: '2', to: 'R', released: ['E1', 'F2'], applied: ['E2', 'F1'], singleSwap: false },
    ]);
  });
});

it('gives the published spreads', () => {
  const spread = (train) => shiftTable(train).spread.valueOf();
  expect(spread(gm8l90())).toBeCloseTo(4.56 / 0.6515, 3);
  expect(Math.floor(100 * spread(rohloff()))).toBe(526);
});

it('finds the gears that a schedule leaves out, with no element to spare', () => {
  const full = ford10r80();
  const schedule = full.schedule.filter(({ name }) => !['1', '5'].includes(name));
  const before = shiftTable(full).unused.length;
  const { unused } = spelt(shiftTable(parseTrain({ ...full, schedule })));
  expect(unused).toHaveLength(before + 2);
  expect(unused[0]).toEqual({ ratio: '108/23', combinations: [['A', 'B', 'E']] });
});

it('takes forward to be the way that most gears turn', () => {
  const box = simpson();
  const parts = { ...box.parts, final: { type: 'pair', driver: 20, driven: 60 } };
  const shafts = { ...box.shafts, output: [...box.shafts.output, 'final.driver'] };
  const { spread } = shiftTable(parseTrain({ ...box, parts, shafts, output: 'final.driven' }));
  expect(spelt(spread)).toBe('379/136');
});

it('names the planets whose speeds it cannot know', () => {
  expect(shiftTable(lepelletier()).unsizedPlanets).toEqual(['RV.shortPlanet', 'RV.longPlanet']);
});

describe('one-way clutches', () => {
  const box = simpson();
  const withOneWay = (between, schedule) =>
    shiftTable(
      parseTrain({
        ...box,
        elements: { ...box.elements, OW: { type: 'one-way', between } },
        schedule,
      }),
    );
  const schedule = [
    { name: 'D1', engaged: ['E1', 'OW'] },
    { name: 'L', engaged: ['E1', 'OW', 'F1'] },
    { name: '2', engaged: ['E1', 'F2'] },
    { name: 'R', engaged: ['E2', 'OW'] },
  ];
  const flags = ({ gears }) =>
    gears.map((g) => [g.freewheelsOnCoast, g.wrongWay, g.wouldLock].join('|'));

  it('free first gear on coast, unless a brake backs them, and cannot hold reverse', () => {
    expect(flags(withOneWay(['rear.carrier', 'ground'], schedule))).toEqual([
      'OW||',
      '||',
      '||',
      '|OW|',
    ]);
  });

  it('tie second gear up if they are fitted backwards', () => {
    expect(flags(withOneWay(['ground', 'rear.carrier'], schedule))).toEqual([
      '|OW|',
      '||',
      '||OW',
      'OW||',
    ]);
  });

  it('make no unused gear that they cannot hold', () => {
    const { unused } = withOneWay(['rear.carrier', 'ground'], []);
    expect(unused.at(0).combinations).toEqual([
      ['E1', 'F1'],
      ['E1', 'OW'],
    ]);
    expect(unused.at(-1).combinations).toEqual([['E2', 'F1']]);
  });
});

it('agrees with solving each combination alone', () => {
  fc.assert(
    fc.property(linkedTrains(), ({ document }) => {
      const train = parseTrain(document);
      const { combinations } = shiftTable(train);
      expect(new Set(combinations.map(({ engaged }) => engaged.join())).size).toBe(
        2 ** Object.keys(train.elements).length,
      );
      for (const { engaged, ...found } of combinations) {
        expect(spelt(found)).toEqual(spelt(classifyState(train, { engaged })));
      }
    }),
  );
});

it('asks for a bound past sixteen elements', () => {
  const brakes = [...Array(40).keys()].map((i) => [`B${i}`, { type: 'brake', on: 'suns' }]);
  const train = parseTrain({ ...simpson(), elements: Object.fromEntries(brakes), schedule: [] });
  expectRefusal(() => shiftTable(train), 'limit-exceeded', '"maxEngaged" of 3 or less');
  expectRefusal(() => shiftTable(train, { maxEngaged: 1.5 }), 'invalid-argument', 'whole number');
  expect(shiftTable(train, { maxEngaged: 2 }).combinations).toHaveLength(1 + 40 + (40 * 39) / 2);
});
