/* From a document to all its exact ratios, beside a general solver. */
import { parseTrain, solveRatio } from '@gears/epicyclic';
import { ford10r80 } from '@gears/epicyclic/catalog';
import assert from 'node:assert/strict';
import { compare, timesOf } from './timing.js';

const text = JSON.stringify(ford10r80(), null, 2);
const document = JSON.parse(text);
const shafts = Object.keys(document.shafts);

function ratiosOf(source: unknown) {
  const train = parseTrain(source);
  return train.schedule.map(({ name }) => solveRatio(train, { state: name }));
}

/** Willis's equation for each set, a row for each engaged element, and an output speed of 1. */
function systemOf(engaged: string[], fraction) {
  const on = (member: string) => shafts.find((shaft) => document.shafts[shaft].includes(member));
  const rows = [
    ...Object.entries(document.parts).map(([name, { sun, ring }]) => ({
      [on(`${name}.sun`)]: sun,
      [on(`${name}.ring`)]: ring,
      [on(`${name}.carrier`)]: -sun - ring,
    })),
    ...engaged.map((name) => {
      const { on, between } = document.elements[name];
      return on ? { [on]: 1 } : { [between[0]]: 1, [between[1]]: -1 };
    }),
    { output: 1 },
  ];
  return {
    matrix: rows.map((row) => shafts.map((shaft) => fraction(row[shaft] ?? 0))),
    column: rows.map((row) => fraction(Number(row === rows.at(-1)))),
  };
}

export async function ratios(): Promise<void> {
  // Only this benchmark's process should carry it.
  const { fraction, lusolve } = await import('mathjs');
  const systems = document.schedule.map(({ engaged }) => systemOf(engaged, fraction));
  const input = shafts.indexOf('input');
  const general = () => systems.map(({ matrix, column }) => lusolve(matrix, column)[input][0]);
  const spelt = (all) => all.map((one) => one.toFraction());
  assert.deepEqual(spelt(ratiosOf(text)), spelt(general()));
  assert.deepEqual(spelt(ratiosOf(document)), spelt(general()));
  const [fromData, fromText, other] = await timesOf(
    () => ratiosOf(document),
    () => ratiosOf(text),
    general,
  );
  compare('10R80, document to 11 ratios; mathjs', [fromData, other], { faster: 20 });
  compare('the same from JSON text; mathjs', [fromText, other], { faster: 20 });
}
