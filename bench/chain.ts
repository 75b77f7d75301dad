/* How the solvers grow with the number of sets. */
import {
  parseTrain,
  solveEfficiency,
  solveRatio,
  solveSpeeds,
  solveTorques,
} from '@gears/epicyclic';
import assert from 'node:assert/strict';
import { compare, timesOf } from './timing.js';

/** Reducers in series, each with its own teeth and its ring held. */
function chainOf(count: number) {
  const sets = Array.from({ length: count }, (_, i) => ({ sun: 17 + i, ring: 61 + 3 * i }));
  const document = {
    version: 1,
    parts: Object.fromEntries(sets.map((teeth, i) => [`s${i}`, { type: 'simple', ...teeth }])),
    shafts: {
      ground: sets.map((_, i) => `s${i}.ring`),
      ...Object.fromEntries(sets.slice(1).map((_, i) => [i, [`s${i}.carrier`, `s${i + 1}.sun`]])),
    },
    input: 's0.sun',
    output: `s${count - 1}.carrier`,
  };
  const product = (of) => sets.reduce((all, set) => all * of(set), 1);
  const ratio = product(({ sun, ring }) => 1 + ring / sun);
  const lossy = product(({ sun, ring }) => 1 + (0.98 * 0.99 * ring) / sun);
  return { document, ratio, efficiency: lossy / ratio };
}

/** Each reads its document afresh, and gives a figure that should be 1. */
const SOLVERS = {
  ratio: (train, { ratio }) => solveRatio(train).valueOf() / ratio,
  speeds: (train, { ratio }) =>
    solveSpeeds(train, { known: { [train.input]: 1 } })[train.output].valueOf() * ratio,
  torques: (train, { ratio }) => -solveTorques(train).external[train.output].valueOf() / ratio,
  efficiency: (train, { efficiency }) => solveEfficiency(train).value / efficiency,
};

export async function chain(): Promise<void> {
  for (const [name, solve] of Object.entries(SOLVERS)) {
    const tasks = [50, 5].map(chainOf).map((one) => () => solve(parseTrain(one.document), one));
    for (const task of tasks) assert.ok(Math.abs(task() - 1) < 1e-12, name);
    compare(`${name} of 50 sets; of 5`, await timesOf(...tasks), { atMost: 100 });
  }
}
