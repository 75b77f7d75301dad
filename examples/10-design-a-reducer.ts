// %% [markdown]
// # Which two sets make my ratio?
// First the question of the literature: how near can two simple sets come to 31.41592654? The same teeth can
// give that ratio in more than one layout, and another ratio in series: the shafts are part of a design.

// %%
import { checkAssembly } from '@gears/epicyclic/geometry';
import { searchLayouts, type RatioDesign } from '@gears/epicyclic/synthesis';
import { stickDiagram } from '@gears/epicyclic/diagrams';
import { figure } from './show.js';

function show({ train, error, efficiency, backDrivable }: RatioDesign): void {
  const teeth = Object.values(train.parts).map((set) =>
    set.type === 'simple' ? `${set.sun}/${set.ring}` : '',
  );
  const locks = backDrivable ? '' : ', self-locking';
  console.log(
    `  ${teeth.join(' and ')}: error ${error.toExponential(4)}, efficiency ${efficiency.toFixed(3)}${locks}`,
  );
  const shafts = Object.entries(train.shafts).map(([name, on]) => `${name}: ${on.join(' + ')}`);
  console.log(`    ${shafts.join('; ')}`);
}

const nearest = await searchLayouts({ sets: 2, target: 31.41592654, limit: 3 });
console.log(`nearest, ${nearest.proven ? 'proven' : 'so far'}:`);
nearest.designs.forEach(show);

// %% [markdown]
// A machine rarely needs its ratio that closely. The smallest train for 100:1 wastes much of its
// power, so ask for what matters.

// %%
const request = {
  sets: 2,
  target: 100,
  tolerance: 0.02,
  planets: 3,
  rank: 'size',
  limit: 2,
} as const;
console.log('smallest:');
(await searchLayouts(request)).designs.forEach(show);
console.log('smallest that keeps 90 %:');
const { designs } = await searchLayouts({ ...request, minEfficiency: 0.9 });
designs.forEach(show);

// %% [markdown]
// A design is an ordinary train: check it, draw it, and save it as JSON. The smallest has suns of 12
// teeth, which need profile shift; `teeth: { min: 18 }` would avoid that.

// %%
for (const { train } of designs.slice(0, 1)) {
  for (const { part, message } of checkAssembly(train).findings) console.log(`${part}: ${message}`);
  figure('reducer', stickDiagram(train));
}
