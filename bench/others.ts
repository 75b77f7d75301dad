/* Work that has no rival to be measured against. Each call starts from a fresh train. */
import { ratioFormula, shiftTable, solveRatio } from '@gears/epicyclic';
import { ford10r80, gm8l90, wolfrom } from '@gears/epicyclic/catalog';
import * as diagrams from '@gears/epicyclic/diagrams';
import { searchElements, searchTeeth } from '@gears/epicyclic/synthesis';
import assert from 'node:assert/strict';
import { duration, timesOf } from './timing.js';

const box = gm8l90();
const targets = Object.fromEntries(
  box.schedule.map(({ name }) => [name, +solveRatio(box, { state: name }).valueOf().toFixed(2)]),
);
const proven = async (search) => assert.ok((await search).proven);
const third = { state: '3' };

const TASKS = {
  '10R80, 11 formulas': () => {
    const train = ford10r80();
    return train.schedule.map(({ name }) => ratioFormula(train, { state: name }).text);
  },
  '10R80, shift table': () => shiftTable(ford10r80()),
  '8L90, teeth for its nine ratios': () => proven(searchTeeth(gm8l90(), { targets })),
  '8L90, five elements': () => proven(searchElements(gm8l90(), { count: 5, forward: 8 })),
  'split ring for 100': () => proven(searchTeeth(wolfrom(), { target: 100, teeth: { max: 150 } })),
  '8L90, lever diagram': () => diagrams.leverDiagram(gm8l90(), third),
  '8L90, stick diagram': () => diagrams.stickDiagram(gm8l90(), third),
  '8L90, graph': () => diagrams.graphDiagram(gm8l90(), third),
  '8L90, block diagram': () => diagrams.blockDiagram(gm8l90(), third),
  '8L90, power flow': () => diagrams.powerFlowDiagram(gm8l90(), third),
  '8L90, shift chart': () => diagrams.shiftChart(gm8l90()),
  'split ring, front view': () => diagrams.frontView(wolfrom()),
};

export async function others(): Promise<void> {
  for (const [name, task] of Object.entries(TASKS))
    console.log(`${name}: ${duration((await timesOf(task))[0])}`);
}
