// %% [markdown]
// # Why does a split-ring reducer lock itself?
// Three meshes of 98 to 99 % should keep 96 % of the power. This reducer keeps less than half.

// %%
import { solveEfficiency, solvePowerFlow, solveRatio } from '@gears/epicyclic';
import { wolfrom } from '@gears/epicyclic/catalog';
import { powerFlowDiagram, stickDiagram } from '@gears/epicyclic/diagrams';
import { figure } from './show.js';

// The teeth of a printed reducer, from github.com/dbaarda/SplitRingGears.
const reducer = wolfrom({
  'W.sun': 10,
  'W.step1': 23,
  'W.step2': 21,
  'W.ring1': 56,
  'W.ring2': 52,
});

console.log(`ratio ${solveRatio(reducer).valueOf().toFixed(1)}`);
console.log(`efficiency ${(100 * solveEfficiency(reducer).value).toFixed(0)} %`);
figure('split-ring', stickDiagram(reducer));

// %% [markdown]
// Teeth lose a share of the power that they roll, seen from the carrier. The rings carry the whole
// output torque and roll at the carrier's speed, so that power is many times the input.

// %%
for (const { name, rolling = 0 } of solvePowerFlow(reducer).meshes) {
  console.log(`${name} rolls ${Math.abs(rolling).toFixed(1)} × the input power`);
}
figure('split-ring-power', powerFlowDiagram(reducer));

// %% [markdown]
// Driven from its output, it would lose more than all that it is given, so it does not turn.

// %%
const back = solveEfficiency(reducer, { input: 'output', output: 'input' });
console.log(back.selfLocking ? 'self-locking' : `drives back at ${back.value}`);
