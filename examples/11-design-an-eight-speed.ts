// %% [markdown]
// # How would I design an eight-speed?
// Start from four linked sets, those of the GM 8L90. Where should five elements go?

// %%
import type { Train } from '@gears/epicyclic';
import { gm8l90 } from '@gears/epicyclic/catalog';
import { searchElements, searchTeeth } from '@gears/epicyclic/synthesis';
import { shiftChart, stickDiagram } from '@gears/epicyclic/diagrams';
import { figure, table } from './show.js';

const places = ({ elements }: Train): string =>
  Object.values(elements)
    .map((one) => (one.type === 'brake' ? one.on : [...one.between].sort().join('-')))
    .sort()
    .join(' ');

const { designs } = await searchElements(gm8l90(), { count: 5, forward: 8, limit: 4 });
table([
  ['score (least is best)', 'braked shafts, and pairs that a clutch joins'],
  ...designs.map(({ train, score }) => [score.toFixed(2), places(train)]),
]);
const production = designs.findIndex(({ train }) => places(train) === places(gm8l90()));
console.log(`the production layout is number ${production + 1}`);
if (designs[0]) figure('placed', stickDiagram(designs[0].train));

// %% [markdown]
// The first three differ only in which two members of one set a clutch joins. Which can be reached
// decides between them. Now choose teeth for a lower first gear, 5:1, with four planets in every set.

// %%
const {
  designs: [best],
  proven,
} = await searchTeeth(gm8l90(), {
  targets: { 1: 5, 2: 3.2, 3: 2.14, 4: 1.72, 5: 1.31, 7: 0.82, 8: 0.64, R: -3.46 },
  teeth: { min: 17, max: 115 },
  planets: 4,
  limit: 1,
});
console.log(best?.train.parts);
const ratios = Object.entries(best?.ratios ?? {}).map(
  ([gear, ratio]) => `${gear}: ${ratio?.valueOf().toFixed(3)}`,
);
console.log(`${proven ? 'proven' : 'so far'}; ${ratios.join(', ')}`);
if (best) figure('retoothed', shiftChart(best.train));
