// %% [markdown]
// # How good is this eight-speed?
// Five elements make 32 combinations. Which are gears, and how hard do the elements work?

// %%
import { ratioFormula, shiftTable, solveEfficiency } from '@gears/epicyclic';
import { gm8l90 } from '@gears/epicyclic/catalog';
import { leverDiagram, shiftChart, stickDiagram } from '@gears/epicyclic/diagrams';
import { figure, table } from './show.js';

const gearbox = gm8l90();
const { combinations, gears, spread, shifts, fastestPlanet } = shiftTable(gearbox);

const drives = combinations.filter(({ kind }) => kind === 'drive');
console.log(`${drives.length} of ${combinations.length} combinations drive`);
table([
  ['gear', 'engaged', 'ratio', 'step', 'efficiency', 'most element torque / input torque'],
  ...gears.map(({ name, engaged, ratio, step, torques }) => {
    const most = Math.max(...engaged.map((element) => Math.abs(torques[element]?.valueOf() ?? 0)));
    const { value } = solveEfficiency(gearbox, { state: name });
    return [
      name,
      engaged.join(' '),
      ...[ratio, step, value, most].map((one) => one?.valueOf().toFixed(3)),
    ];
  }),
]);
console.log(`spread ${spread?.valueOf().toFixed(2)}`);
figure('eight-speed', stickDiagram(gearbox, { state: '1' }));

// %% [markdown]
// It is a good one: a spread of 7, steps of at most 1.54, and over 96 % in every forward gear. Reverse
// asks the most of its elements. A smooth shift swaps one element. Many that skip gears do too.

// %%
const fromEighth = shifts.filter(({ to, singleSwap }) => to === '8' && singleSwap);
console.log(`eighth swaps one element to reach ${fromEighth.map(({ from }) => from).join(', ')}`);
console.log(`${fastestPlanet?.planet} spins fastest, in gear ${fastestPlanet?.state}`);
figure('eight-speed-shifts', shiftChart(gearbox));

// %% [markdown]
// The formula tells which teeth to change. First gear depends on one set alone.

// %%
console.log(ratioFormula(gearbox, { state: '1' }).text);
figure('eight-speed-levers', leverDiagram(gearbox, { state: '1' }));
