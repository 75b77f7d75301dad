// %% [markdown]
// # What sets the shift time of a Wilson gearbox?
// The seven studies of Morais (UNICAMP, 2004), solved in SI units with true stick and slip. Each gear
// starts with the engine at 1000 rpm, and the output where the gear before left it at 4500 rpm.

// %%
import { convert, solveRatio, solveTorques, type Train } from '@gears/epicyclic';
import { wilsonStudy } from '@gears/epicyclic/catalog';
import {
  engineCurve,
  gearMasses,
  simulate,
  sweep,
  type Scenario,
  type Signal,
} from '@gears/epicyclic/dynamics';
import { simulationPlot, sweepPlot } from '@gears/epicyclic/diagrams';
import { figure, table, type Row } from './show.js';

const box: Train = wilsonStudy();
const gears = box.schedule.map(({ name, engaged: [element = ''] }) => ({ name, element }));
type Gear = (typeof gears)[number];

const torque = [150, 200, 250, 300, 300, 300, 300, 300, 280, 260, 240, 220, 200, 180, 160];
const engine = engineCurve({ speed: torque.map((_, i) => `${1000 + 250 * i} rpm`), torque });
const brake = (to = 50, duration = 1): Signal => ({
  type: 'cosine-ramp',
  start: 0,
  duration,
  from: 0,
  to,
});
// How many gears and shaft ends each shaft carries.
const bodies = Object.entries({ input: 4, output: 3, drum1: 4, drum2: 2, drum3: 2, drumR: 1 });
const inertias = (each: number): Record<string, number> =>
  Object.fromEntries(bodies.map(([shaft, count]) => [shaft, count * each]));

function baseline({ name, element }: Gear): Scenario {
  const before = box.schedule.find((state) => Number(state.name) === Number(name) - 1);
  const output = before ? 4500 / solveRatio(box, { state: before.name }).valueOf() : 0;
  return {
    duration: 4,
    inertias: inertias(0.005),
    initialSpeeds: { input: '1000 rpm', output: `${output} rpm` },
    torques: { input: engine },
    speedLimits: { input: '4500 rpm' },
    capacities: { [element]: brake() },
  };
}

const second = { name: '2', element: 'B2' };
const shafts = ['input', 'output', 'drum2'];
figure(
  'wilson-second',
  simulationPlot(simulate(box, { ...baseline(second), duration: 1.5 }), { shafts }),
);

// %% [markdown]
// More inertia, a slower ramp and a weaker brake each lengthen a shift. With the engine held, the
// brake alone must bring the output to its new speed.

// %%
async function study(
  title: string,
  values: number[],
  vary: (value: number, gear: Gear) => Partial<Scenario>,
): Promise<void> {
  const rows = [['gear', ...values]];
  for (const gear of gears) {
    const runs = await sweep(box, baseline(gear), {
      values,
      vary: (value, scenario) => ({ ...scenario, ...vary(value, gear) }),
    });
    rows.push([gear.name, ...runs.map(({ summary }) => summary?.shiftTime?.toFixed(3) ?? 'slips')]);
  }
  console.log(`\n${title}: shift time, s`);
  table(rows);
}

await study('1. Inertia of each body', [0.005, 0.006, 0.007, 0.008, 0.009, 0.01], (each) => ({
  inertias: inertias(each),
}));
await study('2. Engine held until the brake locks, rpm', [1500], (rpm, gear) => ({
  initialSpeeds: { output: baseline(gear).initialSpeeds?.output ?? 0 },
  prescribedSpeeds: { input: { speed: `${rpm} rpm`, untilLock: gear.element } },
}));
await study('3. Ramp time, s', [0.5, 0.6, 0.7, 0.8, 0.9, 1], (time, { element }) => ({
  capacities: { [element]: brake(50, time) },
}));
await study('4. Brake torque, N·m', [50, 60, 70, 80, 90, 100], (to, { element }) => ({
  capacities: { [element]: brake(to) },
}));

// Steel gears 40 mm wide at module 1 mm. The shaft ends keep their 0.005 kg·m².
const steel = gearMasses(box, { normalModule: '1 mm', faceWidth: '40 mm', rim: '20 mm' });
const realistic = {
  ...steel,
  inertias: { ...steel.inertias, input: 0.01, output: 0.005, drum3: 0.005 },
};
await study('6. Realistic inertias, brake of', [50], () => realistic);

const runs = await sweep(
  box,
  { ...baseline(second), duration: 1.5 },
  {
    vary: ['capacities', 'B2', 'to'],
    values: [50, 70, 100],
    keep: 'all',
  },
);
figure(
  'wilson-sweep',
  sweepPlot(runs, { shaft: 'output', element: 'B2', parameter: 'brake torque, N·m' }),
);

// %% [markdown]
// Studies 5 and 7 load the output with up to 1000 N·m. A brake of 50 N·m cannot hold that: it slips,
// and the load runs the output backwards. To find the capacity that can, start in gear with a brake
// that cannot slip, and read its peak torque. That is below the static figure where the engine is too
// weak for the load, since the whole train is then dragged backwards.

// %%
function loaded(title: string, load: Signal, masses: Partial<Scenario>): void {
  const rows: Row[] = [['gear', '50 N·m', 'static', 'needs', 'with 2 % more', 'residual']];
  for (const gear of gears) {
    const against = gear.name === 'R' ? 1 : -1;
    const torques = { input: engine, output: { type: 'product', of: [against, load] } } as const;
    const scenario = {
      ...baseline(gear),
      ...masses,
      torques,
      duration: 1,
      sampleInterval: '0.2 ms',
    };
    const inGear = (capacity: number): ReturnType<typeof simulate> =>
      simulate(box, {
        ...scenario,
        initialState: gear.name,
        initialSpeeds: { input: '3000 rpm' },
        capacities: { [gear.element]: capacity },
      });
    const weak = simulate(box, scenario);
    const peak =
      inGear(1e9).elementTorques[gear.element]?.reduce(
        (most, one) => Math.max(most, Math.abs(one)),
        0,
      ) ?? 0;
    const still = solveTorques(box, { state: gear.name, torques: { output: 1000 } }).elements[
      gear.element
    ];
    const cells = [
      weak.summary.shiftTime === undefined || weak.events.some(({ type }) => type === 'slip')
        ? 'slips'
        : 'holds',
      still?.abs().valueOf().toFixed(0),
      peak.toFixed(0),
      inGear(1.02 * peak).events.length ? 'slips' : 'holds',
      weak.energy.residual < 1e-6 ? 'below 1e-6' : weak.energy.residual,
    ];
    rows.push([gear.name, ...cells]);
  }
  console.log(`\n${title}`);
  table(rows);
}

const frequency = convert(100, 'Hz');
loaded(
  '5. A load of 500 (1 + sin 100t) N·m',
  { type: 'sine', amplitude: 500, offset: 500, frequency },
  {},
);
loaded(
  '7. Realistic inertias, and 1000 N·m from 0.25 to 0.75 s',
  { type: 'table', time: [0.25, 0.25, 0.75, 0.75], value: [0, 1000, 1000, 0] },
  realistic,
);
