import {
  classifyState,
  EpicyclicError,
  meshGraph,
  parseTrain,
  solveEfficiency,
  solvePowerFlow,
  solveSpeeds,
  solveTorques,
} from '@gears/epicyclic';
import fc from 'fast-check';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { expect, it } from 'vitest';
import { spelt } from '../expectations.js';
import { disguised, linkedTrains, stepped } from './trains.js';

const gear = { state: 'gear' };
const drivesOf = (documents) =>
  documents
    .map(({ document }) => parseTrain(document))
    .filter((train) => classifyState(train, gear).kind === 'drive');
const drives = drivesOf(linkedTrains());
const share = fc.integer({ min: 60, max: 100 }).map((percent) => percent / 100);
const efficiencies = fc.record({ external: share, internal: share });
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Skips the rare train whose losses hang on a floating speed. */
function solved(train, options) {
  try {
    return solveEfficiency(train, { ...gear, ...options });
  } catch (error) {
    fc.pre(!(error instanceof EpicyclicError && error.code === 'underdetermined'));
    throw error;
  }
}

/** Tries every choice of directions, in floats. Returns the efficiencies of the consistent ones. */
function bruteForce(train, meshEfficiency) {
  const { links, edges } = meshGraph(train, gear);
  const speeds = solveSpeeds(train, { ...gear, known: { [train.input]: 1 } });
  const names = links.slice(1).map(({ name }) => name);
  fc.pre(names.every((name) => speeds[name]));
  const column = (...torques) =>
    names.map((name) => sum(torques.map(([link, torque]) => (link === name ? torque : 0))));
  const meshes = edges.filter(({ type }) => type === 'gear');
  const rolling = meshes.map(({ links, carrier }) =>
    speeds[links[0]].sub(speeds[carrier]).valueOf(),
  );
  const others = [
    ...edges
      .filter(({ engaged }) => engaged)
      .map(({ links }) => column([links[0], 1], [links[1], -1])),
    column([train.output, 1]),
  ];
  const load = Matrix.columnVector(column([train.input, -1]));
  const found = [];
  for (let choice = 0; choice < 2 ** meshes.length; choice++) {
    const firstDrives = (index) => !!(choice & (1 << index));
    const columns = meshes.map(({ links, gears, kind, carrier }, index) => {
      const eta = rolling[index] ? meshEfficiency[kind] : 1;
      const quotient = ((kind === 'internal' ? -1 : 1) * gears[1].teeth) / gears[0].teeth;
      const second = firstDrives(index) ? quotient * eta : quotient / eta;
      return column([links[0], 1], [links[1], second], [carrier, -1 - second]);
    });
    const matrix = new Matrix([...columns, ...others]).transpose();
    fc.pre(matrix.rows >= matrix.columns);
    const svd = new SingularValueDecomposition(matrix);
    fc.pre(svd.diagonal.at(-1) > 1e-7);
    const torques = svd.solve(load).to1DArray();
    const agrees = meshes.every(
      (_, i) => torques[i] * rolling[i] * (firstDrives(i) ? 1 : -1) < 1e-9,
    );
    if (agrees) found.push({ value: -torques.at(-1) * speeds[train.output].valueOf(), choice });
  }
  return found;
}

it('the efficiency is the best of all consistent directions, found by brute force', () => {
  const seen = { locking: 0, several: 0, turned: 0 };
  fc.assert(
    fc.property(drivesOf(linkedTrains(stepped, 3)), efficiencies, (train, meshEfficiency) => {
      const values = bruteForce(train, meshEfficiency).map(({ value }) => value);
      const best = Math.max(0, ...values);
      const { value, selfLocking, flow } = solved(train, { meshEfficiency });
      expect(value).toBeCloseTo(best, 7);
      if (best > 1e-7 || values.every((other) => other < -1e-7)) expect(selfLocking).toBe(!best);
      const ideal = solvePowerFlow(train, gear).meshes;
      seen.locking += selfLocking;
      seen.several += values.some((other) => Math.abs(other - values[0]) > 1e-6);
      seen.turned += !!flow?.meshes.some(({ driver }, i) => driver !== ideal[i].driver);
    }),
    { numRuns: Math.max(600, fc.readConfigureGlobal().numRuns) },
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(0);
});

it('input power is output plus losses, and no mesh or bearing gains power', () => {
  fc.assert(
    fc.property(drives, efficiencies, share, (bare, meshEfficiency, bearing) => {
      const shafts = Object.keys(bare.shafts).filter((_, index) => index % 2);
      const bearings = Object.fromEntries(shafts.map((shaft) => [shaft, bearing]));
      const { flow, value, torques } = solved(parseTrain({ ...bare, bearings }), {
        meshEfficiency,
      });
      const losses = [...(flow?.meshes ?? []), ...Object.values(flow?.shafts ?? {})].map(
        (x) => x.loss,
      );
      fc.pre(flow && !losses.includes(undefined));
      expect(Math.min(...losses)).toBeGreaterThanOrEqual(0);
      expect(flow.outputPower + sum(losses)).toBeCloseTo(1, 12);
      const { ratio } = classifyState(bare, gear);
      expect(-torques.external[bare.output].div(ratio).valueOf()).toBeCloseTo(value, 14);
    }),
  );
});

it('efficiency 1 gives the lossless answer', () => {
  fc.assert(
    fc.property(drives, (train) => {
      const { value, torques, flow } = solved(train, { meshEfficiency: 1 });
      const ideal = solveTorques(train, gear);
      expect(value).toBe(1);
      expect(flow).toEqual(solvePowerFlow(train, gear));
      for (const field of ['external', 'elements', 'members']) {
        expect(spelt(torques[field])).toEqual(spelt(ideal[field]));
      }
    }),
  );
});

it('names, order and the sense of rotation change no efficiency', () => {
  fc.assert(
    fc.property(drives, efficiencies, (train, meshEfficiency) => {
      const { document } = disguised(train);
      const backwards = { [document.input]: -3 };
      const options = { known: backwards, torques: backwards };
      const { value } = solved(parseTrain(document), { ...options, meshEfficiency });
      expect(value).toBeCloseTo(solved(train, { meshEfficiency }).value, 14);
    }),
  );
});

it('rolling and coupling power add up, and each sums to zero in a lossless set', () => {
  fc.assert(
    fc.property(drives, (train) => {
      for (const [name, { members }] of Object.entries(solvePowerFlow(train, gear).parts)) {
        const splits = Object.values(members);
        if (splits.some((split) => Object.keys(split).length < 3)) continue;
        const size = 1 + Math.max(...splits.flatMap(Object.values).map(Math.abs));
        for (const { total, rolling, coupling } of splits) {
          expect((total - rolling - coupling) / size, name).toBeCloseTo(0, 13);
        }
        expect(sum(splits.map(({ rolling }) => rolling)) / size).toBeCloseTo(0, 13);
        expect(sum(splits.map(({ coupling }) => coupling)) / size).toBeCloseTo(0, 13);
      }
    }),
  );
});

it('with three loaded shafts, the most efficient solution counts', () => {
  const speed = fc.integer({ min: -9, max: 9 });
  let several = 0;
  fc.assert(
    fc.property(stepped, speed, speed, share, ({ part, willis: [[, , p, q]] }, a, carrier, eta) => {
      fc.pre(p !== q && a !== carrier && carrier);
      // With torque 1 on the carrier, τ_b = −(p/q) η^±2 τ_a, by whether a drives on the carrier.
      const b = carrier + ((a - carrier) * q) / p;
      const values = [1, -1].flatMap((drives) => {
        const factor = (-p / q) * eta ** (2 * drives);
        const onA = -1 / (1 + factor);
        const powers = [carrier, onA * a, onA * factor * b];
        const side = (sign) => sum(powers.map((power) => Math.max(0, sign * power)));
        return onA * (a - carrier) * drives > 0 ? [side(-1) / side(1)] : [];
      });
      several += values.length > 1;
      const { value } = solveEfficiency(parseTrain({ version: 1, parts: { s: part } }), {
        known: { 's.a': a, 's.carrier': carrier },
        torques: { 's.carrier': 1 },
        loaded: ['s.a', 's.b'],
        meshEfficiency: eta,
      });
      expect(value).toBeCloseTo(Math.max(0, ...values), 9);
    }),
    { numRuns: 500 },
  );
  expect(several).toBeGreaterThan(10);
});
