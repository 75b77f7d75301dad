// %% [markdown]
// # How fast does a train with two inputs turn?
// One motor turns the carrier at 120 rpm. Another turns the sun through a pair of gears, and runs at
// 360 rpm the other way. The planets are stepped, and the ring is the output (after Martin).

// %%
import {
  carrier,
  fixedPair,
  gear,
  linkedTrain,
  mesh,
  planet,
  ringGear,
  solveSpeeds,
  solveSuperposition,
  solveTorques,
} from '@gears/epicyclic';
import { differential } from '@gears/epicyclic/catalog';
import { leverDiagram, stickDiagram } from '@gears/epicyclic/diagrams';
import { figure, table } from './show.js';

const stepped = carrier({
  gears: {
    sun: gear(48),
    ...planet('planet', { small: gear(24), large: gear(36) }),
    ring: ringGear(108),
  },
  meshes: [mesh('sun', 'small'), mesh('large', 'ring')],
});
const train = linkedTrain()
  .part('feed', fixedPair({ driver: 20, driven: 32 }))
  .part('set', stepped)
  .shaft('first', 'set.carrier')
  .shaft('second', 'feed.driver')
  .shaft('middle', 'feed.driven', 'set.sun')
  .shaft('output', 'set.ring')
  .build({ name: 'Two inputs', output: 'output' });

const known = { first: '120 rpm', second: '-360 rpm' };
const { output } = solveSpeeds(train, { known, require: ['output'] });
console.log(`the output turns at ${output.toFraction()} rpm`);
figure('two-inputs', stickDiagram(train));

// %% [markdown]
// Speeds add. Each input's share is what the output does while the other input is held.

// %%
const shares = solveSuperposition(train, { inputs: ['first', 'second'] }).output;
console.log(
  `output = ${shares?.first?.toFraction()} first + ${shares?.second?.toFraction()} second`,
);

// %% [markdown]
// A car's differential is the same idea run backwards: one input and two outputs. Its case turns at
// the mean speed of the wheels, so what one wheel loses, the other gains.

// %%
const axle = differential();
const wheels = Object.entries({ straight: 300, 'in a bend': 270, 'one wheel still': 0 });
table([
  ['rpm', 'case', 'left', 'right'],
  ...wheels.map(([when, left]) => {
    const speeds = solveSpeeds(axle, { known: { case: '300 rpm', left: `${left} rpm` } });
    return [when, 300, left, speeds.right?.valueOf()];
  }),
]);
figure('differential', leverDiagram(axle, { known: { case: '300 rpm', left: '200 rpm' } }));

// %% [markdown]
// The torques do not depend on the speeds. Both wheels get the same, so one wheel on ice leaves the
// other with next to none.

// %%
const { external } = solveTorques(axle, { torques: { input: '110 N·m' }, loaded: ['right'] });
console.log(`left ${external.left?.toFraction()} N·m, right ${external.right?.toFraction()} N·m`);
