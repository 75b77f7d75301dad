import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { epicyclic, tableUnder } from './command.js';

const folder = mkdtempSync(join(tmpdir(), 'epicyclic-'));
afterAll(() => rmSync(folder, { recursive: true }));

// In top gear the box turns as one, so the brake stops 2 kg·m² from 10 rad/s in 4 s.
const scenario = {
  duration: 5,
  sampleInterval: 1,
  inertias: { input: 1, output: 0.5, suns: 0.5 },
  initialState: '3',
  initialSpeeds: { input: 10 },
  capacities: { E1: 99, E2: 99, F2: 5 },
};
const run = (more, ...flags) =>
  epicyclic(['simulate', 'simpson', '-', ...flags], JSON.stringify({ ...scenario, ...more }));

it('prints the events and the summary, and writes the samples', async () => {
  const { out, code } = await run({}, '--csv', join(folder, 'run.csv'));
  expect(code).toBe(0);
  expect(tableUnder('Events', out)[1]).toEqual(['4.000000', 'F2', 'lock']);
  expect(tableUnder('Friction', out)[1]).toEqual(['F2', '100.00', '50.0000']);
  expect(out).toContain('shift time: 4.0000 s');
  expect(readFileSync(join(folder, 'run.csv'), 'utf8').split('\r\n')).toHaveLength(8);
  expect(readdirSync(folder)).toEqual(['run.csv']);
  expect(JSON.parse((await run({}, '--json')).out).energy.heat).toBeCloseTo(100, 7);
});

it('names the file and the place of a fault', async () => {
  const { err, code } = await run({ capacities: { F3: 1 } });
  expect([code, err]).toEqual([
    1,
    expect.stringContaining('standard input: capacities.F3: no element'),
  ]);
  expect((await run({}, '--csv', join(folder, 'no', 'run.csv'))).err).toContain(
    'cannot be written',
  );
});

it('prints what it has of a run that stops', async () => {
  const { out, err, code } = await run({
    springs: [{ between: ['output', 'ground'], damping: 1e13 }],
    capacities: {},
  });
  expect([code, out.includes('Energy'), err]).toEqual([
    1,
    true,
    expect.stringContaining('[simulation-failed]'),
  ]);
});

it('refuses a curve of torques on a rack', async () => {
  const slide = {
    version: 1,
    parts: { r: { type: 'rack', diameter: '40 mm' } },
    input: 'r.driven',
  };
  const files = [
    'examples/scenarios/simpson-upshift.json',
    '--torque-curve',
    'examples/curves/engine.csv',
  ];
  const { code, err } = await epicyclic(['simulate', '-', ...files], JSON.stringify(slide));
  expect([code, err]).toEqual([1, expect.stringContaining('"r.driven" is a rack')]);
});
