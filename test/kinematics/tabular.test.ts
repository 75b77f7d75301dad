import { classifyState, fraction, parseTrain, tabularMethod } from '@gears/epicyclic';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectRefusal, spelt } from '../expectations.js';
import { trains } from '../published/index.js';
import { linkedTrains, planetaryPart } from '../random/trains.js';

const turns = (table) => spelt(table.rows.map((row) => row.turns));

it("gives Martin's table for a stepped planet", () => {
  const table = tabularMethod(trains.twoInputsRing, { held: ['input2'] });
  expect(table.columns).toEqual(['set.carrier', 'set.C', 'set.planet', 'set.F']);
  expect(turns(table)).toEqual([
    ['1', '1', '1', '1'],
    ['0', '-1', '2', '2/3'],
    ['1', '0', '3', '5/3'],
  ]);
  expect(table.rows[1].label).toBe('carrier held, set.C turned by -1');
  expect(table.working).toEqual(['0', '-1', '-1 × (-48/24)', '-1 × (-48/24) × (36/108)']);
});

it("gives Martin's table for Humpage's reducer, with the bevel planet blank", () => {
  const table = tabularMethod(trains.humpage);
  expect(table.columns).toEqual(['set.carrier', 'set.A', 'set.planet', 'set.C', 'set.E']);
  expect(turns(table)).toEqual([
    ['1', '1', null, '1', '1'],
    ['0', '5', null, '-1', '-15/16'],
    ['1', '6', null, '0', '1/16'],
  ]);
});

it('tabulates two inputs, and a held carrier', () => {
  expect(
    turns(tabularMethod(trains.singleSet, { known: { 'set.sun': 100, 'set.ring': -50 } })),
  ).toEqual([
    ['10', '10', '10', '10'],
    ['0', '90', '-360', '-60'],
    ['10', '100', '-350', '-50'],
  ]);
  expect(turns(tabularMethod(trains.simpson, { state: 'R', part: 'rear' }))[2]).toEqual([
    '0',
    '1',
    '-16/11',
    '-8/19',
  ]);
});

it('shows working that multiplies out to the second row', () => {
  fc.assert(
    fc.property(linkedTrains(planetaryPart, 1), ({ document }) => {
      const train = parseTrain(document);
      fc.pre(classifyState(train, { state: 'gear' }).kind === 'drive');
      const { working, rows } = tabularMethod(train, { state: 'gear' });
      const product = (text) =>
        text
          .replace(/[()]/g, '')
          .split(' × ')
          .reduce((all, factor) => all.mul(fraction(factor)), fraction(1));
      expect(working.map((text) => text && product(text).toFraction())).toEqual(
        spelt(rows[1].turns),
      );
    }),
  );
});

it('says what it lacks', () => {
  expect(tabularMethod(trains.simpson, { state: '1' }).part).toBe('front');
  expectRefusal(
    () => tabularMethod(trains.simpson, { part: 'frnot' }),
    'unknown-name',
    'did you mean "front"?',
  );
  expectRefusal(() => tabularMethod(trains.beltAndGears), 'invalid-argument', 'no planetary part');
  expectRefusal(() => tabularMethod(trains.singleSet), 'underdetermined', 'give 2 known speeds');
  expectRefusal(
    () => tabularMethod(trains.singleSet, { held: ['set.sun', 'set.ring'] }),
    'locked',
    'nothing in "set" can turn',
  );
});
