// %% [markdown]
// # Can a controller make a shift smoother?
// A Simpson gearbox shifts from first to second under power. A one-way clutch holds first gear, and
// lets go by itself as the second-gear brake comes on.

// %%
import { convert, parseTrain } from '@gears/epicyclic';
import { gm8l90, simpson } from '@gears/epicyclic/catalog';
import {
  engineCurve,
  roadLoad,
  shiftCapacities,
  simulate,
  type Controller,
} from '@gears/epicyclic/dynamics';
import { simulationPlot } from '@gears/epicyclic/diagrams';
import { figure } from './show.js';

const box = parseTrain({
  ...simpson(),
  elements: { ...simpson().elements, OW: { type: 'one-way', between: ['rear.carrier', 'ground'] } },
  schedule: [
    { name: '1', engaged: ['E1', 'OW'] },
    { name: '2', engaged: ['E1', 'F2'] },
  ],
});
const scenario = {
  duration: 1.6,
  inertias: { input: 0.2, output: 12, 'front.ring': 0.01, suns: 0.008, 'rear.carrier': 0.012 },
  initialState: '1',
  initialSpeeds: { input: '3600 rpm' },
  torques: { input: 200, output: -60 },
};

const ramp = { from: '1', to: '2', start: 0.1, applyTime: 0.5, capacity: { E1: 600, F2: 145 } };
const open = simulate(box, { ...scenario, capacities: shiftCapacities(box, ramp) });
figure('open-loop', simulationPlot(open, { title: 'Open loop' }));

// %% [markdown]
// The jolt comes at lock-up, when the torque that was slowing the engine vanishes. The controller
// steers the slip to arrive at zero gently, so that little of that torque is left.

// %%
const interval = 0.002;
let [capacity, lastSlip] = [0, 0];
const gentle: Controller = {
  interval,
  update: (time, { suns = 0 }, locked) => {
    const slip = Math.abs(suns);
    const closing = (lastSlip - slip) / interval;
    const wanted = Math.min(800, Math.sqrt(2 * 2500 * slip) + 20);
    lastSlip = slip;
    const rate = locked.includes('F2')
      ? 1000
      : Math.max(-400, Math.min(400, 8 * (wanted - closing)));
    if (time >= 0.1) capacity = Math.min(600, capacity + rate * interval);
    return { capacities: { E1: 600, F2: capacity } };
  },
};
const closed = simulate(box, { ...scenario, controller: gentle });

for (const [name, { summary }] of Object.entries({ 'open loop': open, 'closed loop': closed })) {
  const { shiftTime = 0, peakJerk = 0, elements } = summary;
  console.log(
    `${name}: ${shiftTime.toFixed(2)} s, jerk ${peakJerk.toFixed(0)} rad/s³, heat ${elements.F2?.heat.toFixed(0)} J`,
  );
}
figure('closed-loop', simulationPlot(closed, { title: 'Closed loop' }));

// %% [markdown]
// A controller can also choose when to shift. This one takes a car through all eight gears, changing
// up at 3200 rpm.

// %%
const eightSpeed = gm8l90();
const car = roadLoad({
  mass: 1900,
  wheelRadius: 0.34,
  finalDrive: 3.2,
  rolling: 0.012,
  dragArea: 0.7,
});
const forward = eightSpeed.schedule.slice(0, 8);
const levels = { A: 0, B: 0, C: 0, D: 0, E: 0 };
let gear = 0;

const run = simulate(eightSpeed, {
  duration: 60,
  inertias: {
    input: 0.25,
    output: car.inertia,
    a: 0.01,
    b: 0.01,
    c: 0.02,
    d: 0.01,
    e: 0.01,
    f: 0.01,
  },
  initialState: '1',
  initialSpeeds: { input: '1200 rpm' },
  torques: {
    input: engineCurve({ speed: ['1000 rpm', '3500 rpm'], torque: [380, 520] }),
    output: car.torque,
  },
  controller: {
    interval: 0.01,
    update: (time, { input = 0 }, locked) => {
      const settled = forward[gear]?.engaged.every((element) => locked.includes(element));
      if (settled && gear < 7 && convert(input, 'rpm') > 3200) {
        console.log(`${time.toFixed(2)} s: up to gear ${++gear + 1}`);
      }
      for (const element of ['A', 'B', 'C', 'D', 'E'] as const) {
        const change = forward[gear]?.engaged.includes(element) ? (time ? 40 : 3000) : -300;
        levels[element] = Math.max(0, Math.min(3000, levels[element] + change));
      }
      return { capacities: levels };
    },
  },
});
const { input = 0, output = 1 } = run.summary.finalSpeeds;
console.log(
  `final ratio ${(input / output).toFixed(4)}, at ${convert(output * car.metresPerRadian, 'km/h').toFixed(0)} km/h`,
);
figure('eight-gears', simulationPlot(run, { shafts: ['input', 'output'] }));
