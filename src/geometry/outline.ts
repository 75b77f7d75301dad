/*
 * A flank is the involute above, and below it the curve that the rounded tip of a rack-shaped cutter
 * leaves, undercut included. That tip touches the gear where its normal passes through the pitch point.
 */
import { countRule } from '../model/document-schema.js';
import { fail } from '../model/errors.js';
import { toothRules } from '../model/tooth-rules.js';
import { flagRule, rule, type Schema } from '../model/validation.js';
import type { Point, Polar } from './arrangement.js';
import { halfAngle, radiiOf, rollAt, transverseAngle, type Toothing } from './involute.js';
import { readToothForm, type ToothForm } from './tooth-form.js';

const MAX_POINTS = 2_000_000;

/** The usual number of points on an involute. */
export const FLANK_POINTS = 8;

/** The rule for `flankPoints`. */
export function flankPointsRule(): Schema {
  return rule(
    'a whole number from 2 to 200',
    (n) => Number.isInteger(n) && (n as number) >= 2 && (n as number) <= 200,
  );
}

function steps(count: number, from: number, to: number): number[] {
  return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}

/** The cutter's tip: half its width, the radius of its corners, and the depth of their centres. */
function cutterOf(gear: Toothing): Record<'land' | 'corner' | 'round' | 'depth', number> {
  const { normalModule: module, dedendum, profileShift, teeth } = gear;
  const slope = transverseAngle(gear);
  const land = (Math.PI * radiiOf(gear).pitch) / (2 * teeth) - dedendum * module * Math.tan(slope);
  const corner = (1 - Math.sin(slope)) / Math.cos(slope);
  // As round as the standard's 0.38 modules where the cutter's tip has room for that.
  const round = Math.max(
    0,
    Math.min((gear.rounding * module) / (1 - Math.sin(slope)), land / corner),
  );
  return { land, corner, round, depth: (dedendum - profileShift) * module - round };
}

/** How far from the base circle, along the line of action, the cutter's straight flank ends; below 0 it undercuts. */
export function formRoll(gear: Toothing): number {
  const { depth, round } = cutterOf(gear);
  const sine = Math.sin(transverseAngle(gear));
  return radiiOf(gear).pitch * sine - depth / sine - round;
}

/** From the root circle to where the involute begins, as angles from the middle of the tooth. */
function filletOf(gear: Toothing, count: number): Polar[] {
  const { teeth } = gear;
  const { pitch, base } = radiiOf(gear);
  const slope = transverseAngle(gear);
  const { land, corner, round, depth } = cutterOf(gear);
  const pointAt = (normal: number): Polar => {
    const rolled = depth / Math.tan(normal);
    const [across, up] = [
      rolled + round * Math.cos(normal),
      pitch - depth - round * Math.sin(normal),
    ];
    const fromGap = Math.atan2(across, up) - (rolled - Math.max(0, land) + round * corner) / pitch;
    return { radius: Math.hypot(across, up), angle: Math.PI / teeth - fromGap };
  };
  let last = slope;
  if (formRoll(gear) < 0) {
    // Undercut: the fillet ends where it crosses the involute.
    let inside = Math.PI / 2;
    for (let round = 0; round < 50; round++) {
      const middle = (inside + last) / 2;
      const { radius, angle } = pointAt(middle);
      if (radius < base || angle < halfAngle(gear, radius)) inside = middle;
      else last = middle;
    }
  }
  // Even steps of the cotangent are even steps of the cutter.
  return steps(count, 0, 1).map((share) => pointAt(Math.atan2(1, share ** 2 / Math.tan(last))));
}

/** The radius at which an external gear's involute begins. */
export function formRadius(gear: Toothing): number {
  return filletOf(gear, 2)[1]?.radius ?? 0;
}

/** One side of a tooth, or of a ring's gap, from the inside out. It stops where the sides would meet. */
function flankOf(gear: Toothing, count: number): Polar[] {
  const { base, tip, root } = radiiOf(gear);
  const fillet = gear.internal ? [] : filletOf(gear, count).filter(({ radius }) => radius < tip);
  const inner = gear.internal ? tip : (fillet.at(-1)?.radius ?? root);
  let outer = gear.internal ? root : tip;
  for (let low = inner, round = 0; round < 50 && halfAngle(gear, outer) < 0; round++) {
    const middle = (low + outer) / 2;
    if (halfAngle(gear, middle) < 0) outer = middle;
    else low = middle;
  }
  const radii = steps(count, rollAt(inner, base), rollAt(outer, base)).map((roll) =>
    Math.hypot(base, roll),
  );
  const all = gear.internal ? [...(inner < base ? [inner] : []), ...radii] : radii.slice(1);
  return [...fillet, ...all.map((radius) => ({ radius, angle: halfAngle(gear, radius) }))].map(
    ({ radius, angle }) => ({
      radius,
      angle: Math.max(0, Math.min(angle, Math.PI / gear.teeth)),
    }),
  );
}

/** The outline, anticlockwise, with the middle of a tooth, or of a ring's gap, at `rotation`. */
export function outlineOf(
  gear: Toothing,
  count: number,
  [x, y]: Point = [0, 0],
  rotation = 0,
): Point[] {
  const { tip, root } = radiiOf(gear);
  if (!(Math.min(tip, root) > 0))
    fail(
      'invalid-argument',
      ['teeth'],
      `a gear of ${gear.teeth} teeth has no root circle; add teeth or shift it`,
    );
  const flank = flankOf(gear, count);
  const tooth = [
    ...flank.map(({ radius, angle }) => ({ radius, angle: -angle })),
    ...flank.reverse(),
  ];
  const points: Point[] = [];
  for (let index = 0; index < gear.teeth; index++) {
    const middle = rotation + (2 * Math.PI * index) / gear.teeth;
    for (const { radius, angle } of tooth)
      points.push([x + radius * Math.cos(middle + angle), y + radius * Math.sin(middle + angle)]);
  }
  return points;
}

/** Refuses outlines of more points than anything could draw. */
export function checkPoints(teeth: number, count: number): void {
  if (4 * teeth * count > MAX_POINTS)
    fail(
      'limit-exceeded',
      [],
      `the outlines would have over ${MAX_POINTS} points; use fewer teeth or "flankPoints"`,
    );
}

/** One gear to be drawn. */
export interface OutlineOptions extends ToothForm {
  /** Its teeth. */
  readonly teeth: number;
  /** In normal modules, positive outwards; 0 by default. */
  readonly profileShift?: number;
  /** Whether it is a ring. */
  readonly internal?: boolean;
  /** How many points each involute and each fillet gets; 8 by default. */
  readonly flankPoints?: number;
}

/**
 * A gear's section across its axis, as a closed polygon in metres, anticlockwise about the origin.
 * A tooth, or a ring's gap, is centred on the x axis.
 *
 * @example
 * ```ts
 * import { gearOutline } from '@gears/epicyclic/geometry';
 *
 * const points = gearOutline({ teeth: 20, normalModule: '2 mm' });
 * // The tips are one module outside the pitch circle.
 * Math.max(...points.map(([x, y]) => Math.hypot(x, y))); // → 0.0220…
 * ```
 */
export function gearOutline(options: OutlineOptions): Point[] {
  const optional = {
    profileShift: toothRules().shift,
    internal: flagRule(),
    flankPoints: flankPointsRule(),
  };
  const form = readToothForm(options, { teeth: countRule() }, optional);
  const { teeth, profileShift = 0, internal = false, flankPoints = FLANK_POINTS } = options;
  checkPoints(teeth, flankPoints);
  return outlineOf({ ...form, teeth, profileShift, internal }, flankPoints);
}
