import { Matrix, QrDecomposition } from 'ml-matrix';
import { at, distinct } from '../math/lists.js';
import { fail } from '../model/errors.js';
import { SPEED, TORQUE, type Quantity } from '../model/units.js';
import { checkArgument, checkFields, rule } from '../model/validation.js';
import { numbers } from './read-values.js';
import type { SpeedCurveSignal, SpeedPolynomialSignal } from './signal.js';

/** Past this, coefficients of plain powers of speed lose too many digits. */
const MAX_DEGREE = 12;

/** Measured points of an engine or a load. */
export interface CurvePoints {
  /** In rad/s, in any order. */
  readonly speed: readonly Quantity[];
  /** The torque applied to the shaft at each, in N·m. A load's is against the speed. */
  readonly torque: readonly Quantity[];
  /** Fit a polynomial of this degree by least squares, instead of joining the points. At most 12. */
  readonly degree?: number;
}

/** The fit is made in x = (ω − middle) / half, which is well conditioned, and then multiplied out. */
function fit(
  speed: readonly number[],
  torque: readonly number[],
  degree: number,
): SpeedPolynomialSignal<number> {
  const range = [at(speed, 0), at(speed, speed.length - 1)] as const;
  const middle = (range[0] + range[1]) / 2;
  const half = range[1] - middle || 1;
  const powers = speed.map((one) =>
    Array.from({ length: degree + 1 }, (_, n) => ((one - middle) / half) ** n),
  );
  const scaled = new QrDecomposition(powers).solve(Matrix.columnVector([...torque])).to1DArray();
  const coefficients = scaled.reduceRight<number[]>(
    (sum, term) =>
      [0, ...sum].map((lower, n) => (lower - middle * (sum[n] ?? 0)) / half + (n ? 0 : term)),
    [],
  );
  const signal = { type: 'speed-polynomial', coefficients, range } as const;
  const size = coefficients.reduce(
    (sum, c, n) => sum + Math.abs(c) * (Math.abs(middle) + half) ** n,
    0,
  );
  if (!(size <= 1e10 * Math.max(...scaled.map(Math.abs)))) {
    fail('invalid-argument', ['degree'], 'the speeds are too close together for it; lower it');
  }
  return signal;
}

/**
 * A torque signal from points. It is level beyond the first and the last, a polynomial too.
 *
 * @example
 * ```ts
 * import { engineCurve } from '@gears/epicyclic/dynamics';
 *
 * const points = { speed: [100, 200, 300], torque: [150, 200, 150] };
 * engineCurve(points).type; // → "speed-curve"
 *
 * // The parabola through them is 2 ω − 0.005 ω².
 * const fitted = engineCurve({ ...points, degree: 2 });
 * 'coefficients' in fitted && fitted.coefficients[2]; // → -0.0050…
 * ```
 */
export function engineCurve(
  points: CurvePoints,
): SpeedCurveSignal<number> | SpeedPolynomialSignal<number> {
  checkFields(points, 'speed torque', 'degree');
  const speeds = numbers(points.speed, SPEED, ['speed']);
  const torques = numbers(points.torque, TORQUE, ['torque']);
  if (!speeds.length || speeds.length !== torques.length) {
    fail(
      'invalid-argument',
      ['torque'],
      `expected one for each of ${speeds.length || 'some'} speeds, got ${torques.length}`,
    );
  }
  const order = [...speeds.keys()].sort((a, b) => at(speeds, a) - at(speeds, b));
  const [speed, value] = [order.map((i) => at(speeds, i)), order.map((i) => at(torques, i))];
  const { degree } = points;
  if (degree === undefined) return { type: 'speed-curve', speed, value };
  const most = Math.min(MAX_DEGREE, distinct(speed).length - 1);
  const fits = rule(
    `a whole number from 0 to ${most}`,
    () => Number.isInteger(degree) && degree >= 0 && degree <= most,
  );
  checkArgument(fits, degree, 'degree');
  return fit(speed, value, degree);
}
