// %% [markdown]
// # What does a drive carry, from its motor to its bearings?
// A reducer of two helical stages must take 20 kW from 550 rpm down by 5 (after Shigley). A V-belt
// brings the power from a motor at 1760 rpm. What motor does that need?

// %%
import { beltDrive, fixedPair, linkedTrain, solveDrive } from '@gears/epicyclic';
import { frontView, powerFlowDiagram } from '@gears/epicyclic/diagrams';
import { bearingReactions, gearPair, pulleyLoad, solveForces } from '@gears/epicyclic/geometry';
import { figure, table } from './show.js';

// Both gears of the middle shaft are right-handed, so that their thrusts oppose each other.
const normalModule = '4 mm';
const stages = {
  I: fixedPair({ driver: 20, driven: 50, normalModule, helixAngle: '-0.5 rad' }),
  II: fixedPair({ driver: 25, driven: 50, normalModule, helixAngle: '0.35 rad' }),
};
const drive = linkedTrain()
  .part('belt', beltDrive({ driver: '125 mm', driven: '400 mm', section: 'v', efficiency: 0.97 }))
  .part('I', stages.I)
  .part('II', stages.II)
  .shaft('motor', 'belt.driver')
  .shaft('fast', 'belt.driven', 'I.driver')
  .shaft('middle', 'I.driven', 'II.driver')
  .shaft('slow', 'II.driven')
  .bearings('middle', 0.99)
  .bearings('slow', 0.99)
  .build({ name: 'Belt and helical reducer', input: 'motor', output: 'slow' });

const power = 20_000 / 0.97;
const { shafts, belts, efficiency } = solveDrive(drive, { power, speed: '1760 rpm' });
table([
  ['shaft', 'rpm', 'kW', 'N·m'],
  ...Object.entries(shafts).map(([name, { rpm = 0, usefulPower = 0, torque = 0 }]) => [
    name,
    rpm.toFixed(0),
    (usefulPower / 1000).toFixed(2),
    torque.toFixed(2),
  ]),
]);
console.log(`efficiency ${efficiency.toFixed(3)}, belt at ${belts.belt?.speed.toFixed(1)} m/s`);
const known = { motor: '1760 rpm' };
figure('drive-power', powerFlowDiagram(drive, { known, torques: { motor: shafts.motor?.torque } }));

// %% [markdown]
// Are the pinions large enough? Both have more teeth than interference asks for.

// %%
table([
  ['stage', 'pitch diameters, mm', 'contact ratio', 'fewest pinion teeth'],
  ...Object.entries(stages).map(([name, { driver, driven, helixAngle }]) => {
    const pair = gearPair({ teeth: [driver, driven], normalModule, helixAngle });
    const diameters = pair.pitchDiameters.map((diameter) => (1000 * diameter).toFixed(3));
    return [
      name,
      diameters.join(' / '),
      pair.contactRatio.toFixed(4),
      Math.ceil(pair.fewestPinionTeeth),
    ];
  }),
]);
figure('drive-stage', frontView(drive, { part: 'I' }));

// %% [markdown]
// The forces leave out the gears' losses, which errs on the safe side.

// %%
const fastTorque = shafts.fast?.torque ?? 0;
const { meshes } = solveForces(drive, { input: 'fast', known, torques: { fast: fastTorque } });
table([
  ['N', 'tangential', 'radial', 'axial'],
  ...meshes.map(({ part, tangential, radial, axial }) => [
    `stage ${part}`,
    ...[tangential, radial, axial].map((force) => force.toFixed(1)),
  ]),
]);

// %% [markdown]
// The fast shaft carries the pulley outside one bearing. The middle shaft's large gear is overhung too,
// and both its mates lie on the −y side. The couples of the axial forces change the radial reactions.

// %%
const [first, second] = meshes;
const pulley = pulleyLoad({ diameter: '400 mm', torque: fastTorque, tensionRatio: 5 });
const loads = {
  fast: [
    { ...pulley, position: '-80 mm' },
    { ...first?.on.driver, position: '425 mm' },
  ],
  middle: [
    { ...second?.on.driver, position: '125 mm', angle: '180 deg' },
    { ...first?.on.driven, position: '425 mm', angle: '180 deg' },
  ],
};
table([
  ['N', 'x', 'y', 'z'],
  ...Object.entries(loads).flatMap(([shaft, loads]) => {
    const { bearings } = bearingReactions({ bearings: [0, '325 mm'], thrust: 'second', loads });
    return bearings.map(({ x, y, z }, index) => [
      `${shaft}, bearing ${'AB'[index]}`,
      ...[x, y, z].map((force) => force.toFixed(1)),
    ]);
  }),
]);
