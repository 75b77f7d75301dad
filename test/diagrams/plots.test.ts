import { linkedTrain, rackAndPinion } from '@gears/epicyclic';
import { simpson } from '@gears/epicyclic/catalog';
import { simulationPlot, sweepPlot } from '@gears/epicyclic/diagrams';
import { simulate, sweep, toCsv } from '@gears/epicyclic/dynamics';
import { expect, it } from 'vitest';
import { elementsOf, having, pointsOf } from './svg.js';

// In top gear the box turns as one, so a brake of T N·m stops 2 kg·m² from 10 rad/s in 20 / T s.
const braking = {
  duration: 5,
  sampleInterval: 0.5,
  inertias: { input: 1, output: 0.5, suns: 0.5 },
  initialState: '3',
  initialSpeeds: { input: 10 },
  capacities: { E1: 99, E2: 99, F2: 5 },
};

/** A curve that starts at 10 and ends at 0 after 5 s, as times and values. */
function curve(all, name) {
  const points = pointsOf(all.find((one) => one['data-trace'] === name));
  const [[left, ten], [right, zero]] = [points[0], points.at(-1)];
  const timeAt = (x) => (5 * (x - left)) / (right - left);
  return { timeAt, samples: points.map(([x, y]) => [timeAt(x), (10 * (y - zero)) / (ten - zero)]) };
}

it('draws the speed of a braked box, and marks where it stops', () => {
  const all = elementsOf(simulationPlot(simulate(simpson(), braking)));
  const { samples, timeAt } = curve(all, 'output');
  expect(samples.length).toBeGreaterThan(10);
  for (const [time, speed] of samples) expect(speed).toBeCloseTo(Math.max(0, 10 - 2.5 * time), 2);
  const marks = having(all, 'data-event').map((mark) => timeAt(pointsOf(mark)[0][0]).toFixed(2));
  expect(marks).toEqual(['4.00', '4.00', '4.00']);
  expect(all.map(({ text }) => text)).toEqual(
    expect.arrayContaining(['speed, rpm', 'torque, N·m', 'time, s', 'F2 locks']),
  );
});

it('thins a long run, and keeps peaks of one sample', () => {
  const count = 200_001;
  const time = Float64Array.from({ length: count }, (_, i) => (5 * i) / (count - 1));
  const output = time.map((t) => 10 - 2 * t);
  [output[77_777], output[77_779]] = [30, -20];
  const run = {
    time,
    speeds: { output },
    elementTorques: {},
    externalTorques: {},
    events: [],
    linear: { shafts: [] },
  };
  const { samples } = curve(elementsOf(simulationPlot(run)), 'output');
  expect(samples.length).toBeLessThan(count / 50);
  const peaks = samples.filter(([t, speed]) => Math.abs(speed - (10 - 2 * t)) > 0.1);
  expect(peaks).toEqual([
    [expect.closeTo(time[77_777], 3), expect.closeTo(30, 1)],
    [expect.closeTo(time[77_779], 3), expect.closeTo(-20, 1)],
  ]);
});

it('draws a curve for each run of a sweep', async () => {
  const values = [5, 10, 20];
  const runs = await sweep(simpson(), braking, { vary: ['capacities', 'F2'], values, keep: 'all' });
  const all = elementsOf(sweepPlot(runs, { shaft: 'output' }));
  expect(having(all, 'data-trace')).toHaveLength(3);
  for (const torque of values) {
    for (const [time, speed] of curve(all, String(torque)).samples) {
      expect(speed).toBeCloseTo(Math.max(0, 10 - (torque / 2) * time), 2);
    }
  }
});

it('keeps a title as text', () => {
  const title = '</title><script>"&';
  expect(elementsOf(simulationPlot(simulate(simpson(), braking), { title }))[1].text).toBe(title);
});

it('says what a sweep varied, and refuses one without runs', async () => {
  const vary = ['capacities', 'F2'];
  const runs = await sweep(simpson(), braking, { vary, values: [5], keep: 'all' });
  const svg = sweepPlot(runs, { shaft: 'output', parameter: 'capacity of F2, N·m' });
  expect(svg).toContain('Curves are named by capacity of F2, N·m.');
  expect(() => sweepPlot([], { shaft: 'output' })).toThrow('there are none to plot');
});

it("gives a rack's speed and force in their own units", async () => {
  const slide = linkedTrain()
    .part('r', rackAndPinion({ diameter: '100 mm' }))
    .shaft('motor', 'r.driver')
    .shaft('table', 'r.driven')
    .brake('B', 'table')
    .build({ input: 'motor', output: 'table' });
  // 5 N stops 2 kg from 10 m/s in 4 s.
  const scenario = {
    duration: 5,
    inertias: { table: 2 },
    initialSpeeds: { table: 10 },
    capacities: { B: 5 },
  };
  const run = simulate(slide, scenario);
  const labels = (svg) => elementsOf(svg).map(({ text }) => text);
  const alone = labels(simulationPlot(run, { shafts: ['table'] }));
  expect(alone).toEqual(expect.arrayContaining(['speed, m/s', 'force, N', '10']));
  expect(alone).not.toContain('speed, rpm');
  expect(labels(simulationPlot(run))).toEqual(expect.arrayContaining(['speed, m/s', 'speed, rpm']));
  const runs = await sweep(slide, scenario, { vary: ['duration'], values: [5], keep: 'all' });
  expect(labels(sweepPlot(runs, { shaft: 'table', element: 'B' }))).toEqual(
    expect.arrayContaining(['speed of table, m/s', 'force of B, N']),
  );
  const [header] = toCsv(run, { series: ['speeds', 'elementTorques', 'transfer'] }).split('\r\n');
  for (const cell of ['motor (rad/s)', 'table (m/s)', 'B (N)', 'outputTorque (N)'])
    expect(header).toContain(`${cell}"`);
});
