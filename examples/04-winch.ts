// %% [markdown]
// # Which gears carry a winch's load?
// Three sets turn a drum, and two of their rings are fixed to it (after Becker). The motor gives
// 55 N·m.

// %%
import { solveEfficiency, solveRatio, solveTorques, torqueMatrix } from '@gears/epicyclic';
import { winch } from '@gears/epicyclic/catalog';
import { blockDiagram, powerFlowDiagram, stickDiagram } from '@gears/epicyclic/diagrams';
import { figure, table } from './show.js';

const reducer = winch();
const duty = { torques: { motor: '55 N·m' } };
const { external, members, housing } = solveTorques(reducer, duty);

console.log(`ratio ${solveRatio(reducer).toFraction()}`);
console.log(`drum ${external.drum?.valueOf()} N·m, housing ${housing?.valueOf()} N·m`);
figure('winch', stickDiagram(reducer));

// %% [markdown]
// Each member's torque is what it receives from its shaft. Those of a set sum to zero, and the two
// rings on the drum share its load.

// %%
table([
  ['N·m', 'sun', 'carrier', 'ring'],
  ...(['s1', 's2', 's3'] as const).map((set) => [
    set,
    ...(['sun', 'carrier', 'ring'] as const).map((one) => members[`${set}.${one}`]?.valueOf()),
  ]),
]);
figure('winch-torques', blockDiagram(reducer, duty));

// %% [markdown]
// Textbooks find the same torques from Hsieh's square system. It is there to check a hand
// calculation against.

// %%
const { rows, columns } = torqueMatrix(reducer, duty);
console.log(`${rows.length} equations in ${columns.length} unknown torques`);

// %% [markdown]
// The power splits as the torque does, and no power circulates, so little is lost.

// %%
console.log(`efficiency ${(100 * solveEfficiency(reducer).value).toFixed(1)} %`);
figure('winch-power', powerFlowDiagram(reducer, { ...duty, known: { motor: '1450 rpm' } }));
