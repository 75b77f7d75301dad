import { inspect } from 'node:util';
import { convert, fraction, solvePowerFlow, solveSpeeds, solveTorques } from '@gears/epicyclic';
import { simpson } from '@gears/epicyclic/catalog';
import { simulate } from '@gears/epicyclic/dynamics';
import { expect, it } from 'vitest';
import { expectRefusal } from '../expectations.js';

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
