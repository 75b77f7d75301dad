// %% [markdown]
// # What can one planetary set do?
// A set has three shafts. Drive one, load another and hold the third: that makes six uses.

// %%
import { linkedTrain, simpleSet, solveRatio, solveTorques, tabularMethod } from '@gears/epicyclic';
import { frontView, leverDiagram } from '@gears/epicyclic/diagrams';
import { figure, table } from './show.js';

const train = linkedTrain()
  .part('set', simpleSet({ sun: 48, ring: 72, planets: 4 }))
  .build({ name: 'One set' });

const shafts = ['set.sun', 'set.carrier', 'set.ring'] as const;
for (const input of shafts) {
  for (const output of shafts.filter((shaft) => shaft !== input)) {
    const held = shafts.filter((shaft) => shaft !== input && shaft !== output);
    const ratio = solveRatio(train, { input, output, held });
    console.log(`${input} drives ${output}: ratio ${ratio.toFraction()}`);
  }
}
figure('first-set', frontView(train, { input: 'set.ring', held: ['set.sun'], period: '20 s' }));

// %% [markdown]
// The tabular method shows where a ratio comes from. With the sun held, the ring turns 5/3 times
// for each turn of the carrier. On the lever, any motion of the set is a straight line.

// %%
const { columns, rows } = tabularMethod(train, { held: ['set.sun'] });
table([
  [...columns, ''],
  ...rows.map(({ label, turns }) => [...turns.map((value) => value?.toFraction()), label]),
]);
figure('first-lever', leverDiagram(train, { input: 'set.ring', held: ['set.sun'] }));

// %% [markdown]
// What holds the sun must carry the difference between the output's torque and the input's.

// %%
const { external } = solveTorques(train, {
  input: 'set.ring',
  output: 'set.carrier',
  held: ['set.sun'],
  torques: { 'set.ring': '120 N·m' },
});
for (const shaft of shafts) console.log(`${shaft}: ${external[shaft]?.toFraction()} N·m`);
