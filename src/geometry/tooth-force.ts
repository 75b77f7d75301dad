/*
 * The axis is x, and positive speeds and torques are right-handed about it. Where a gear of helix
 * angle β (right hand positive) takes the torque τ from its mate, at the radius r:
 *
 *     F_t = τ / r,     F_r = ∓ |F_t| tan α_w  (− external, + internal),     F_x = −F_t tan β_w.
 */
import { countRule } from '../model/document-schema.js';
import { fail } from '../model/errors.js';
import { POWER, positiveSI, SPEED, toSI, TORQUE, type Quantity } from '../model/units.js';
import { flagRule, anything, oneOf } from '../model/validation.js';
import { radiiOf, transverseAngle, type Toothing } from './involute.js';
import { readToothForm, type ToothForm } from './tooth-form.js';

/** The force that a gear takes from its mate, in N, at their point of contact. */
export interface GearForce {
  /** From the gear's axis to that point, in m. */
  readonly radius: number;
  /** In N, positive in the positive sense of rotation. */
  readonly tangential: number;
  /** In N, positive away from the gear's axis, as on a ring. */
  readonly radial: number;
  /** In N, positive along the axis, about which positive rotation is right-handed. */
  readonly axial: number;
}

/** The force on a gear that takes this torque from a mesh of this working pressure angle. */
export function forceOn(gear: Toothing, torque: number, angle: number): GearForce {
  const { base, pitch } = radiiOf(gear);
  const radius = base / Math.cos(angle);
  const tangential = torque / radius;
  return {
    radius,
    tangential,
    radial: (gear.internal ? 1 : -1) * Math.abs(tangential) * Math.tan(angle) + 0,
    axial: -tangential * Math.tan(gear.helixAngle) * (radius / pitch) + 0,
  };
}

/** One unshifted gear on a fixed axis, and what it transmits. */
export interface GearDuty extends ToothForm {
  /** Its teeth. */
  readonly teeth: number;
  /** Whether it is a ring. */
  readonly internal?: boolean;
  /** Whether it drives its mate, or is driven by it. */
  readonly role: 'driver' | 'driven';
  /** In rad/s. Its sign is the sense of rotation. */
  readonly speed: Quantity;
  /** The power that it transmits, in W, above 0 for either role. */
  readonly power?: Quantity;
  /** The size of its torque, in N·m, instead of `power`. */
  readonly torque?: Quantity;
}

/** The force on one gear, and its pitch-line speed. */
export interface ToothForce extends GearForce {
  /** In m/s, without a sign. */
  readonly pitchLineSpeed: number;
}

/**
 * The force on a single gear, with its directions from the hand of helix and the sense of rotation.
 *
 * @example
 * ```ts
 * import { toothForce } from '@gears/epicyclic/geometry';
 *
 * const { tangential, radial } = toothForce({
 *   teeth: 20,
 *   normalModule: '4 mm',
 *   role: 'driver',
 *   torque: 100,
 *   speed: '550 rpm',
 * });
 * // 100 N·m at 40 mm, against the driver's rotation; and that times tan 20°, towards its axis.
 * tangential; // → -2500…
 * radial; // → -909.9…
 * ```
 */
export function toothForce(duty: GearDuty): ToothForce {
  const required = {
    teeth: countRule(),
    role: oneOf('a role', ['driver', 'driven']),
    speed: anything,
  };
  const form = readToothForm(duty, required, {
    internal: flagRule(),
    power: anything,
    torque: anything,
  });
  const { teeth, internal = false, role, power, torque } = duty;
  const speed = toSI(duty.speed, SPEED, ['speed']);
  if (!speed)
    fail('invalid-argument', ['speed'], 'its sign is the sense of rotation, so it cannot be 0');
  if ((power === undefined) === (torque === undefined))
    fail('invalid-argument', ['power'], 'give either this or "torque"');
  const size =
    power === undefined
      ? positiveSI(torque, TORQUE, ['torque'])
      : positiveSI(power, POWER, ['power']) / Math.abs(speed);
  const gear = { ...form, teeth, internal, profileShift: 0 };
  const force = forceOn(
    gear,
    size * Math.sign(speed) * (role === 'driver' ? -1 : 1),
    transverseAngle(gear),
  );
  return { ...force, pitchLineSpeed: Math.abs(speed) * force.radius };
}
