// %% [markdown]
// # Where does a hybrid's engine power go?
// The Prius splits it between the wheels and a generator. The torques keep their proportion, so the
// split follows from the speeds.

// %%
import { solvePowerFlow, solveSpeeds } from '@gears/epicyclic';
import { prius } from '@gears/epicyclic/catalog';
import { leverDiagram, powerFlowDiagram } from '@gears/epicyclic/diagrams';
import { figure } from './show.js';

const transaxle = prius();
const kW = (watts = 0): string => `${(watts / 1000).toFixed(1)} kW`;

for (const ring of ['500 rpm', '1500 rpm', '3500 rpm']) {
  const known = { engine: '2000 rpm', ring };
  const { mg1 } = solveSpeeds(transaxle, { known, require: ['mg1'] });
  const { external } = solvePowerFlow(transaxle, {
    known,
    torques: { engine: '100 N·m' },
    loaded: ['mg1'],
  });
  console.log(`ring at ${ring}: MG1 turns at ${mg1.valueOf()} rpm`);
  console.log(
    `  engine ${kW(external.engine)}, ring ${kW(external.ring)}, MG1 ${kW(external.mg1)}`,
  );
  if ((external.mg1 ?? 0) > 0) console.log('  MG1 drives: power circulates back through the wires');
}

// %% [markdown]
// At speed, MG1 must turn backwards to keep the engine slow. It still holds against the engine, so it
// now drives, and takes its power from MG2. The powers above are lossless; the diagram counts the
// losses of the meshes, so its figures differ a little.

// %%
const known = { engine: '2000 rpm', ring: '3500 rpm' };
figure('hybrid-lever', leverDiagram(transaxle, { known }));
figure(
  'hybrid-power',
  powerFlowDiagram(transaxle, { known, torques: { engine: '100 N·m' }, loaded: ['mg1'] }),
);
