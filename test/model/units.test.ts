import { inspect } from 'node:util';
import {
  convert,
  fraction,
  parseTrain,
  ratioFormula,
  solvePowerFlow,
  solveSpeeds,
  solveTorques,
  torqueMatrix,
} from '@gears/epicyclic';
import { simpson } from '@gears/epicyclic/catalog';
import {
  clutchCapacity,
  cylinderInertia,
  gearMasses,
  roadLoad,
  simulate,
} from '@gears/epicyclic/dynamics';
import { bearingReactions, pulleyLoad, toothForce } from '@gears/epicyclic/geometry';
import { describe, expect, it } from 'vitest';
import { errorOf, expectRefusal } from '../expectations.js';

// From the definitions: 1 in = 25.4 mm, 1 lb = 0.45359237 kg, g = 9.80665 m/s².
const poundForce = 0.45359237 * 9.80665;

it.each([
  ['60 rpm', 'rad/s', 2 * Math.PI],
  ['1 Hz', 'rpm', 60],
  ['360 deg/s', 'Hz', 1],
  [Math.PI, 'deg', 180],
  ['90°', 'rad', Math.PI / 2],
  ['1 CV', 'W', 75 * 9.80665],
  ['1 hp', 'W', 550 * 0.3048 * poundForce],
  ['1 lbf ft', 'Nm', 0.3048 * poundForce],
  ['12 lbf*in', 'lbf·ft', 1],
  ['100 kgf.cm', 'N m', 9.80665],
  ['1/2 in', 'mm', 12.7],
  ['1e3mm', 'm', 1],
  ['36 km/h', 'm/s', 10],
  ['1 psi', 'Pa', poundForce / 0.0254 ** 2],
  ['1 kg m^2', 'kg·cm²', 1e4],
  ['1 lbf', 'N', poundForce],
  ['2 daNm', 'N·m', 20],
  ['250 μs', 'ms', 0.25],
  ['1 kHz', 'rpm', 60_000],
  ['250 mNm', 'N·m', 0.25],
  ['16 ozf·in', 'lbf·in', 1],
  ['1 mph', 'km/h', 1.609344],
])('converts %s to %s', (quantity, unit, expected) => {
  expect(convert(quantity, unit) / expected).toBeCloseTo(1, 14);
});

it('refuses what it cannot convert', () => {
  expectRefusal(() => convert('5 RPM', 'Hz'), 'invalid-argument', 'did you mean "rpm"?');
  expectRefusal(
    () => convert('5 mm', 'rpm'),
    'invalid-argument',
    '"mm" is not a unit of this quantity',
  );
  expectRefusal(() => convert('1,5 mm', 'm'), 'invalid-argument', 'expected a finite number');
  expectRefusal(() => convert('1e999 m', 'm'), 'invalid-argument', 'too large');
  expectRefusal(() => convert(5, 'kw'), 'invalid-argument', 'did you mean "kW"?');
});

it('converts a fraction only when told its unit, since solvers answer in any', () => {
  expect(convert(fraction(300), 'rad/s', 'rpm')).toBeCloseTo(10 * Math.PI, 13);
  expectRefusal(() => convert(fraction(300), 'rad/s'), 'invalid-argument', 'which unit');
  expectRefusal(() => convert('1,000 rpm', 'Hz'), 'invalid-argument', 'no commas');
});

it('prints a fraction as text that reads back', () => {
  expect(`${fraction('10/3')} ${inspect(fraction('10/3'))}`).toBe('10/3 10/3');
});

it('an exact result keeps its unit when it is given back', () => {
  const [box, state] = [simpson(), '1'];
  const { output } = solveSpeeds(box, { state, known: { input: '3790 rpm' } });
  const load = solveTorques(box, { state, torques: { input: '0.2 kN·m' } }).external.output;
  expect(convert(output, 'Hz')).toBeCloseTo(1360 / 60, 12);
  const { inputPower } = solvePowerFlow(box, {
    state,
    known: { output },
    torques: { output: load },
  });
  expect(inputPower).toBeCloseTo((200 * 3790 * Math.PI) / 30, 6);
  const start = { duration: 1, initialState: state, initialSpeeds: { output } };
  const { speeds } = simulate(box, { ...start, inertias: { input: 1, output: 1, suns: 1 } });
  expect(speeds.input[0]).toBeCloseTo((3790 * Math.PI) / 30, 9);
  expectRefusal(
    () => solveTorques(box, { state, torques: { output } }),
    'invalid-argument',
    '"rpm" is not a unit',
  );
});

describe('a result in kN·m', () => {
  const { external } = solveTorques(simpson(), { state: '2', torques: { input: '1.7 kN·m' } });
  const load = external.output; // −1.7 × 26/17
  const force = (torque) =>
    toothForce({ teeth: 20, normalModule: '5 mm', role: 'driven', speed: 1, torque }).tangential;

  it.each([
    ['abs', load.abs()],
    ['neg and round', load.neg().round(1)],
    ['a sum', load.neg().add(external.input).sub(external.input)],
    ['fraction', fraction(load.abs())],
    ['JSON', JSON.parse(JSON.stringify(load.abs()))],
    ['a structured clone', structuredClone(load.abs())],
  ])('keeps its unit through %s', (_, torque) => {
    expect(force(torque)).toBeCloseTo(2600 / 0.05, 6);
  });

  it.each([
    ['a product', load.mul(-1000)],
    ['a sum with a plain number', load.abs().add(5)],
    ['what follows from those', load.div(2).abs()],
    ['their JSON', JSON.parse(JSON.stringify(load.mul(-1)))],
  ])('is refused as %s, which may be in any unit', (_, torque) => {
    expectRefusal(() => force(torque), 'invalid-argument', 'computed from a result in kN·m');
  });

  it('is told apart from a plain number, in messages and by convert', () => {
    expectRefusal(() => force(load), 'invalid-argument', 'got "-13/5 kN·m"');
    expectRefusal(() => convert(load, 'N·m', 'N·m'), 'invalid-argument', 'is in kN·m');
    expect(convert(load.mul(1000), 'kN·m', 'N·m')).toBeCloseTo(-2.6, 12);
    const { rightHandSide } = torqueMatrix(simpson(), { state: '2', torques: { output: load } });
    expect(rightHandSide.map((one) => inspect(one))).toContain('13/5 kN·m');
    expect(inspect(load)).toBe('-13/5 kN·m');
    expect(JSON.stringify(load.div(external.input))).toBe('"-26/17"');
  });
});

const wheel = { mass: 1, wheelRadius: 310 };
const pack = { plates: 1, outerRadius: 80, innerRadius: 0, friction: 0.1, pressure: 1 };
const blank = { normalModule: '2 mm', faceWidth: '20 mm' };
const part = (a) => parseTrain({ version: 1, parts: { a } });

it.each([
  ['"310 mm"', () => roadLoad(wheel)],
  ['"80 mm"', () => clutchCapacity(pack)],
  ['"5000 mm²"', () => clutchCapacity({ ...pack, outerRadius: 0.1, pistonArea: 5000 })],
  ['"1 bar"', () => clutchCapacity({ ...pack, outerRadius: 0.1 })],
  [
    '"90 deg"',
    () =>
      clutchCapacity({
        ...pack,
        outerRadius: 0.1,
        pressure: { type: 'sine', amplitude: 1, frequency: 1, phase: 90 },
      }),
  ],
  ['"8 mm"', () => cylinderInertia({ diameter: '300 mm', width: 8 })],
  ['"300 mm"', () => cylinderInertia({ diameter: 300, width: '1 mm' })],
  ['"5 mm"', () => gearMasses(simpson(), { ...blank, rim: 5 })],
  ['"7.85 g/cm³"', () => gearMasses(simpson(), { ...blank, density: 7.85 })],
  ['"250 mm"', () => pulleyLoad({ diameter: 250, torque: 1, tensionRatio: 2 })],
  ['"250 mm"', () => pulleyLoad({ diameter: fraction(250), torque: 1, tensionRatio: 2 })],
  [
    '"90 deg"',
    () => bearingReactions({ bearings: [0, 0.3], loads: [{ position: 0, angle: fraction(90) }] }),
  ],
  ['"90 mm"', () => bearingReactions({ bearings: [0, 0.3], loads: [{ position: 90 }] })],
  ['"40 mm"', () => part({ type: 'rack', diameter: 40 })],
  ['"12.7 mm"', () => part({ type: 'chain', driver: 9, driven: 20, pitch: 12.7 })],
  [
    '"300 mm"',
    () => {
      const belt = part({ type: 'belt', driver: '120 mm', driven: '280 mm' });
      ratioFormula(belt, { input: 'a.driver', output: 'a.driven' }).evaluate({ 'a.driven': 300 });
    },
  ],
])('refuses a plain number that is meant as %s', (meant, action) => {
  expect(errorOf(action).message).toContain(`write ${meant}`);
});

it('takes a long length that has its unit', () => {
  expect(roadLoad({ ...wheel, wheelRadius: '20 m' }).inertia).toBe(400);
});
