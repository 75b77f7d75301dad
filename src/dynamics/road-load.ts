/*
 * A vehicle at v = ω r / i meets the force
 *
 *     m g sin θ + (c_r m g cos θ + ½ ρ C_d A v²) sign v,
 *
 * and weighs on the shaft as the inertia m (r / i)².
 */
import { fail } from '../model/errors.js';
import { lengthSI } from '../model/plain-numbers.js';
import { AREA, DENSITY, MASS, positiveSI, toSI, type Quantity } from '../model/units.js';
import { checkFields } from '../model/validation.js';
import { nonNegativeSI } from './read-values.js';
import type { Signal } from './signal.js';

const GRAVITY = 9.80665;

/** A vehicle on a road. */
export interface Vehicle {
  /** In kg. */
  readonly mass: Quantity;
  /** In m. */
  readonly wheelRadius: Quantity;
  /** Shaft speed over wheel speed; 1 by default, and negative if forward is the negative way. */
  readonly finalDrive?: Quantity;
  /** The coefficient of rolling resistance, such as 0.012; 0 by default. */
  readonly rolling?: number;
  /** The drag coefficient times the frontal area, in m²; 0 by default. */
  readonly dragArea?: Quantity;
  /** In kg/m³; 1.225 by default. */
  readonly airDensity?: Quantity;
  /** Rise over run, such as 0.05 for 5 % uphill; 0 by default. */
  readonly grade?: number;
}

/** A vehicle as its driving shaft feels it. */
export interface RoadLoad {
  /** For the shaft's `inertias`, in kg·m². */
  readonly inertia: number;
  /**
   * For its `torques`, in N·m: against the speed where it resists. Rolling resistance holds a
   * vehicle at rest, and never drives it.
   */
  readonly torque: Signal<number>;
  /** The vehicle's speed in m/s for a shaft speed of 1 rad/s. It has the sign of `finalDrive`. */
  readonly metresPerRadian: number;
}

/**
 * The inertia and the load torque of a vehicle, at the shaft that drives its final drive.
 *
 * @example
 * ```ts
 * import { roadLoad } from '@gears/epicyclic/dynamics';
 *
 * const car = roadLoad({ mass: 1400, wheelRadius: '310 mm', finalDrive: 3.1, rolling: 0.012 });
 * car.metresPerRadian; // → 0.100…
 * // 1400 kg × (0.1 m)²
 * car.inertia; // → 14.0…
 * ```
 */
export function roadLoad(vehicle: Vehicle): RoadLoad {
  checkFields(vehicle, 'mass wheelRadius', 'finalDrive rolling dragArea airDensity grade');
  const mass = positiveSI(vehicle.mass, MASS, ['mass']);
  const finalDrive = toSI(vehicle.finalDrive ?? 1, {}, ['finalDrive']);
  if (!finalDrive) fail('invalid-argument', ['finalDrive'], 'must not be 0');
  const arm = lengthSI(vehicle.wheelRadius, ['wheelRadius'], positiveSI) / finalDrive;
  const grade = toSI(vehicle.grade ?? 0, {}, ['grade']);
  const rolling = nonNegativeSI(vehicle.rolling ?? 0, {}, ['rolling']);
  for (const [field, value] of Object.entries({ grade, rolling })) {
    if (Math.abs(value) > 1)
      fail('invalid-argument', [field], `it is at most 1; for ${value} %, write ${value / 100}`);
  }
  const air = nonNegativeSI(vehicle.airDensity ?? 1.225, DENSITY, ['airDensity']);
  const drag = (air * nonNegativeSI(vehicle.dragArea ?? 0, AREA, ['dragArea']) * arm ** 2) / 2;
  const normal = (mass * GRAVITY) / Math.hypot(1, grade);
  const against = {
    type: 'speed-curve',
    speed: [0, 0],
    value: [Math.abs(arm), -Math.abs(arm)],
  } as const;
  const force = { type: 'speed-polynomial', coefficients: [rolling * normal, 0, drag] } as const;
  return {
    inertia: mass * arm ** 2,
    torque: { type: 'sum', of: [-arm * normal * grade, { type: 'product', of: [against, force] }] },
    metresPerRadian: arm,
  };
}
