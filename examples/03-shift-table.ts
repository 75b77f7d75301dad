// %% [markdown]
// # How good is this eight-speed?
// Five elements make 32 combinations. Which are gears, and how hard do the elements work?

// %%
import { ratioFormula, shiftTable, solveEfficiency } from '@gears/epicyclic';
import { gm8l90 } from '@gears/epicyclic/catalog';
import { leverDiagram, shiftChart, stickDiagram } from '@gears/epicyclic/diagrams';
import { figure, table } from './show.js';

const gearbox = gm8l90();
const { gears, spread, shifts, fastestPlanet } = shiftTable(gearbox);

table([
  ['gear', 'engaged', 'ratio', 'step', 'efficiency'],
  ...gears.map(({ name, engaged, ratio, step }) => {
    const { value } = solveEfficiency(gearbox, { state: name });
    return [
      name,
      engaged.join(' '),
      ...[ratio, step, value].map((one) => one?.valueOf().toFixed(3)),
    ];
  }),
]);
console.log(`spread ${spread?.valueOf().toFixed(2)}`);
figure('eight-speed', stickDiagram(gearbox, { state: '1' }));

// %% [markdown]
// A smooth shift swaps one element. Many that skip gears do too.

// %%
const fromEighth = shifts.filter(({ to, singleSwap }) => to === '8' && singleSwap);
console.log(`eighth swaps one element to reach ${fromEighth.map(({ from }) => from).join(', ')}`);
console.log(`${fastestPlanet?.planet} spins fastest, in gear ${fastestPlanet?.gear}`);
figure('eight-speed-shifts', shiftChart(gearbox));

// %% [markdown]
// The formula tells which teeth to change. First gear depends on one set alone.

// %%
console.log(ratioFormula(gearbox, { state: '1' }).text);
figure('eight-speed-levers', leverDiagram(gearbox, { state: '1' }));
