import { fail } from '../model/errors.js';
import { PRESSURE_ANGLE } from '../model/tooth-data.js';
import { toothRules } from '../model/tooth-rules.js';
import { ANGLE, LENGTH, toSI, type Quantity } from '../model/units.js';
import { checkArgument, fields, rule, type Schema } from '../model/validation.js';
import { FULL_DEPTH, type Toothing } from './involute.js';

/** The size and form of involute teeth. */
export interface ToothForm {
  /** Pitch diameter per tooth, across the teeth, in m: write `"4 mm"`, not `4`. */
  readonly normalModule?: Quantity;
  /** Teeth per inch of pitch diameter, across the teeth, instead of the module. */
  readonly diametralPitch?: number;
  /** Across the teeth, in rad or as `"25 deg"`; 20° by default. */
  readonly pressureAngle?: Quantity;
  /** In rad or as `"15 deg"`, positive for a right hand; 0, spur, by default. */
  readonly helixAngle?: Quantity;
  /** In modules; 1 by default. */
  readonly addendum?: number;
  /** In modules; 1.25 by default, or 0.25 more than an addendum above 1. */
  readonly dedendum?: number;
}

/** Validates an argument that has a tooth form and these other fields, and reads the form. */
export function readToothForm(
  given: ToothForm,
  required: Record<string, Schema>,
  optional: Record<string, Schema>,
): Omit<Toothing, 'teeth' | 'profileShift' | 'internal'> {
  const { normalModule, pressureAngle, helixAngle } = toothRules();
  const between = (low: number, high: number): Schema =>
    rule(
      `a number from ${low} to ${high}`,
      (value) => typeof value === 'number' && value >= low && value <= high,
    );
  const depth = between(0.1, 3);
  const form = { normalModule, pressureAngle, helixAngle, addendum: depth, dedendum: depth };
  checkArgument(
    fields(required, { ...form, diametralPitch: between(0.3, 1000), ...optional }),
    given,
  );
  if ((given.normalModule === undefined) === (given.diametralPitch === undefined)) {
    fail(
      'invalid-argument',
      ['normalModule'],
      'give either this, such as "4 mm", or "diametralPitch"',
    );
  }
  const {
    addendum = FULL_DEPTH.addendum,
    dedendum = Math.max(FULL_DEPTH.dedendum, addendum + FULL_DEPTH.rounding),
    diametralPitch = NaN,
  } = given;
  if (dedendum < addendum) fail('invalid-argument', ['dedendum'], 'must be at least the addendum');
  return {
    normalModule: toSI(given.normalModule ?? 0.0254 / diametralPitch, LENGTH, []),
    pressureAngle: toSI(given.pressureAngle ?? PRESSURE_ANGLE, ANGLE, []),
    helixAngle: toSI(given.helixAngle ?? 0, ANGLE, []),
    addendum,
    dedendum,
    rounding: Math.min(FULL_DEPTH.rounding, dedendum - addendum),
  };
}
