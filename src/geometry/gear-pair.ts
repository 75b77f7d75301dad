import { countRule } from '../model/document-schema.js';
import { fail } from '../model/errors.js';
import { toothRules } from '../model/tooth-rules.js';
import { LENGTH, positiveSI, type Quantity } from '../model/units.js';
import { flagRule, anything, two, type Schema } from '../model/validation.js';
import {
  contactRatioOf,
  interferenceOf,
  leastShift,
  toothLimits,
  type Interference,
} from './interference.js';
import {
  closest,
  engage,
  halfAngle,
  radiiOf,
  shiftAt,
  shortened,
  transverseAngle,
  type Toothing,
} from './involute.js';
import { readToothForm, type ToothForm } from './tooth-form.js';

/** Two spur or helical gears in mesh. */
export interface PairTeeth extends ToothForm {
  /** Of each gear. In an internal pair the ring is the second. */
  readonly teeth: readonly [number, number];
  /** Whether the second gear is a ring. */
  readonly internal?: boolean;
}

/** A pair, with its profile shifts and its width. */
export interface PairOptions extends PairTeeth {
  /** In normal modules. A positive shift moves teeth outwards, a ring's too; ISO 21771 negates a ring's. */
  readonly profileShift?: readonly [number, number];
  /** In m, for the overlap ratio. */
  readonly faceWidth?: Quantity;
  /** Whether to cut an external pair's tips back as far as restores the clearance that shifts take. */
  readonly shortenTips?: boolean;
}

/** The geometry of a pair without backlash, in metres and radians. */
export interface GearPair {
  /** Pitch diameter per tooth, in m. */
  readonly transverseModule: number;
  /** The pressure angle in the plane of rotation, in rad. */
  readonly transversePressureAngle: number;
  /** Teeth times the transverse module, in m. */
  readonly pitchDiameters: readonly [number, number];
  /** Of the circles that the involutes unwind from, in m. */
  readonly baseDiameters: readonly [number, number];
  /** In m. A ring's is inside its pitch circle. */
  readonly tipDiameters: readonly [number, number];
  /** In m. A ring's is outside its pitch circle. */
  readonly rootDiameters: readonly [number, number];
  /** Of the circles that roll on each other, in m. */
  readonly workingPitchDiameters: readonly [number, number];
  /** The slope of the line of action, in the plane of rotation, in rad. */
  readonly workingPressureAngle: number;
  /** Between the axes, in m. */
  readonly centerDistance: number;
  /** The transverse one, between the tip circles. Undercut or interference makes the real one less. */
  readonly contactRatio: number;
  /** What the helix adds. Absent for helical gears without a `faceWidth`. */
  readonly overlapRatio?: number;
  /** Across a tooth at its tip, in m. At 0 or below, the tooth comes to a point before it. */
  readonly tipThicknesses: readonly [number, number];
  /** Between a tip and its mate's root, in m. Below 0 they collide: see `shortenTips`. */
  readonly clearance: number;
  /** Whether a rack-shaped cutter undercuts each. A ring is never undercut. */
  readonly undercut: readonly [boolean, boolean];
  /** The least shift that avoids undercut, in normal modules; `-Infinity` for a ring. */
  readonly leastProfileShift: readonly [number, number];
  /** The fewest teeth, before rounding up, that the smaller gear needs at this ratio and these shifts. */
  readonly fewestPinionTeeth: number;
  /** The most teeth, before rounding down, that its mate may have. `Infinity` is no limit; 0 is none. */
  readonly mostGearTeeth: number;
  /** How the teeth foul each other. */
  readonly interference: Interference;
}

function gearsOf(
  given: PairOptions,
  required: Record<string, Schema>,
  optional: Record<string, Schema>,
): readonly [Toothing, Toothing] {
  const teeth = two('numbers of teeth', countRule());
  const form = readToothForm(given, { teeth, ...required }, { internal: flagRule(), ...optional });
  const {
    teeth: [z1, z2],
    profileShift: [x1, x2] = [0, 0],
    internal = false,
  } = given;
  if (internal && z2 <= z1)
    fail('invalid-argument', ['teeth'], 'the ring comes second, and has more teeth');
  return [
    { ...form, teeth: z1, profileShift: x1, internal: false },
    { ...form, teeth: z2, profileShift: x2, internal },
  ];
}

/** The thickness of a tooth at its tip, across the tooth. */
export function tipThickness(gear: Toothing): number {
  const { tip, pitch } = radiiOf(gear);
  const half = gear.internal ? Math.PI / gear.teeth - halfAngle(gear, tip) : halfAngle(gear, tip);
  return (2 * tip * half) / Math.hypot(1, (Math.tan(gear.helixAngle) * tip) / pitch);
}

/**
 * The geometry of a spur or helical pair, external or internal, without backlash.
 *
 * @example
 * ```ts
 * import { gearPair } from '@gears/epicyclic/geometry';
 *
 * const pair = gearPair({ teeth: [12, 24], normalModule: '3 mm', profileShift: [0.6, 0.36] });
 * pair.pitchDiameters[0]; // → 0.0360…
 * pair.centerDistance; // → 0.0565…
 * ```
 */
export function gearPair(options: PairOptions): GearPair {
  const optional = {
    profileShift: two('shifts', toothRules().shift),
    faceWidth: toothRules().faceWidth,
    shortenTips: flagRule(),
  };
  const [one, other] = gearsOf(options, {}, optional);
  const mesh =
    engage(one, other) ??
    fail(
      'invalid-argument',
      ['profileShift'],
      `with these the teeth cannot mesh without backlash; raise ${other.internal ? "the ring's" : 'them'}`,
    );
  const cut = (gear: Toothing, mate: Toothing): Toothing =>
    options.shortenTips && !other.internal
      ? shortened(gear, mate, mesh.distance, gear.dedendum - gear.addendum)
      : gear;
  const [first, second] = [cut(one, other), cut(other, one)];
  const both = <T>(of: (gear: Toothing) => T): readonly [T, T] => [of(first), of(second)];
  const [a, b] = both(radiiOf);
  if (!(
    a.root > 0 &&
    a.tip > a.base &&
    (second.internal ? b.tip > 0 : b.root > 0 && b.tip > b.base)
  )) {
    fail(
      'invalid-argument',
      ['teeth'],
      'a gear has no root circle, or no involute; add teeth or raise its shift',
    );
  }
  const { normalModule, helixAngle } = first;
  const width =
    options.faceWidth === undefined
      ? undefined
      : positiveSI(options.faceWidth, LENGTH, ['faceWidth']);
  const overlapRatio = helixAngle
    ? width && (width * Math.abs(Math.sin(helixAngle))) / (Math.PI * normalModule)
    : 0;
  const least = (gear: Toothing): number => (gear.internal ? -Infinity : leastShift(gear));
  return {
    transverseModule: normalModule / Math.cos(helixAngle),
    transversePressureAngle: transverseAngle(first),
    pitchDiameters: [2 * a.pitch, 2 * b.pitch],
    baseDiameters: [2 * a.base, 2 * b.base],
    tipDiameters: [2 * a.tip, 2 * b.tip],
    rootDiameters: [2 * a.root, 2 * b.root],
    workingPitchDiameters: both((gear) => (2 * radiiOf(gear).base) / Math.cos(mesh.angle)),
    workingPressureAngle: mesh.angle,
    centerDistance: mesh.distance,
    contactRatio: contactRatioOf(first, second, mesh),
    ...(overlapRatio !== undefined && { overlapRatio }),
    tipThicknesses: both(tipThickness),
    clearance: second.internal ? b.root - mesh.distance - a.tip : mesh.distance - a.tip - b.root,
    undercut: both((gear) => gear.profileShift < least(gear)),
    leastProfileShift: both(least),
    ...(first.teeth <= second.teeth ? toothLimits(first, second) : toothLimits(second, first)),
    interference: interferenceOf(first, second, mesh),
  };
}

/** A pair, and the distance at which it must run. */
export interface DistanceOptions extends PairTeeth {
  /** Between the axes, in m. */
  readonly centerDistance: Quantity;
}

/** What a centre distance needs. */
export interface NeededShift {
  /**
   * x₁ + x₂, to be shared between the gears; in an internal pair, x₂ − x₁. Each is in normal
   * modules, and positive outwards.
   */
  readonly shiftSum: number;
  /** The slope of the line of action there, in the plane of rotation, in rad. */
  readonly workingPressureAngle: number;
}

/**
 * The profile shift with which a pair has no backlash at a given centre distance.
 *
 * @example
 * ```ts
 * import { profileShiftFor } from '@gears/epicyclic/geometry';
 *
 * const { shiftSum } = profileShiftFor({
 *   teeth: [12, 24],
 *   normalModule: '3 mm',
 *   centerDistance: '56.5 mm',
 * });
 * shiftSum; // → 0.96…
 * ```
 */
export function profileShiftFor(options: DistanceOptions): NeededShift {
  const [first, second] = gearsOf(options, { centerDistance: anything }, {});
  const distance = positiveSI(options.centerDistance, LENGTH, ['centerDistance']);
  const found = shiftAt(first, second, distance);
  if (found && Math.abs(found.shift) <= 10)
    return { shiftSum: found.shift, workingPressureAngle: found.angle };
  const mm = (length = 0): string => `${Number((1000 * length).toPrecision(6))} mm`;
  const cause = `no shift gives ${mm(distance)}: unshifted it is ${mm(engage(first, second)?.distance)}, and at least ${mm(closest(first, second))}`;
  return fail('invalid-argument', ['centerDistance'], cause);
}
