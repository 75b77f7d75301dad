/*
 * An involute gear of z teeth, normal module m, helix angle β and profile shift x:
 *
 *     m_t = m / cos β,   tan α_t = tan α_n / cos β,   r = z m_t / 2,   r_b = r cos α_t.
 *
 * Two mesh without backlash where   inv α_w = inv α_t + 2 tan α_n (x₂ ± x₁) / (z₂ ± z₁),
 * at the distance a = (r_b2 ± r_b1) / cos α_w, with − in an internal pair, whose ring is the second.
 * A ring's gaps are shaped as an external gear's teeth, so a positive shift moves both outwards.
 */

/** One gear, in SI units. */
export interface Toothing {
  readonly teeth: number;
  readonly normalModule: number;
  readonly pressureAngle: number;
  readonly helixAngle: number;
  readonly profileShift: number;
  readonly internal: boolean;
  /** In modules. */
  readonly addendum: number;
  readonly dedendum: number;
  /** How much of the dedendum the cutter's rounded tip makes. */
  readonly rounding: number;
}

/** The standard rack's depths, in modules. */
export const FULL_DEPTH = { addendum: 1, dedendum: 1.25, rounding: 0.25 };

/** tan α − α. */
export function involute(angle: number): number {
  return Math.tan(angle) - angle;
}

/** The angle whose involute this is. Newton's method converges from above. */
function inverseInvolute(value: number): number {
  let angle = Math.min(Math.cbrt(3 * value), Math.atan(value + Math.PI / 2));
  for (let round = 0; round < 50; round++) {
    const next = angle - (involute(angle) - value) / Math.tan(angle) ** 2;
    if (!(next < angle)) break;
    angle = next;
  }
  return angle;
}

/** The pressure angle in the plane of rotation. */
export function transverseAngle({ pressureAngle, helixAngle }: Toothing): number {
  return Math.atan(Math.tan(pressureAngle) / Math.cos(helixAngle));
}

/** The radii of a gear's circles. A ring's tip circle is inside its root circle. */
export function radiiOf(gear: Toothing): Record<'pitch' | 'base' | 'tip' | 'root', number> {
  const { teeth, normalModule, helixAngle, profileShift, internal, addendum, dedendum } = gear;
  const pitch = (teeth * normalModule) / Math.cos(helixAngle) / 2;
  const outwards = internal ? -1 : 1;
  return {
    pitch,
    base: pitch * Math.cos(transverseAngle(gear)),
    tip: pitch + normalModule * (profileShift + outwards * addendum),
    root: pitch + normalModule * (profileShift - outwards * dedendum),
  };
}

/** How far along the line of action a circle lies from the base circle; 0 inside that. */
export function rollAt(radius: number, base: number): number {
  return Math.sqrt(Math.max(0, radius ** 2 - base ** 2));
}

/** Half the angle that a tooth, or a ring's gap, spans at a radius. */
export function halfAngle(gear: Toothing, radius: number): number {
  const { base } = radiiOf(gear);
  const onPitch = (Math.PI / 2 + 2 * gear.profileShift * Math.tan(gear.pressureAngle)) / gear.teeth;
  return (
    onPitch + involute(transverseAngle(gear)) - involute(Math.acos(Math.min(1, base / radius)))
  );
}

/** How two gears mesh. */
export interface Engagement {
  readonly angle: number;
  readonly distance: number;
}

function signed(first: number, second: number, { internal }: Toothing): number {
  return internal ? second - first : second + first;
}

/** The mesh without backlash; none if the shifts are too negative for one. A ring comes second. */
export function engage(first: Toothing, second: Toothing): Engagement | undefined {
  const shift = signed(first.profileShift, second.profileShift, second);
  const teeth = signed(first.teeth, second.teeth, second);
  const usual = transverseAngle(first);
  const value = involute(usual) + (2 * Math.tan(first.pressureAngle) * shift) / teeth;
  if (!(value > 0 && teeth > 0)) return undefined;
  const angle = shift ? inverseInvolute(value) : usual;
  const standard = signed(radiiOf(first).pitch, radiiOf(second).pitch, second);
  return { angle, distance: standard * (Math.cos(usual) / Math.cos(angle)) };
}

/** The least centre distance that a pair could have: that at which its base circles touch. */
export function closest(first: Toothing, second: Toothing): number {
  return signed(radiiOf(first).base, radiiOf(second).base, second);
}

/** The working angle at a centre distance, and the x₂ ± x₁ that leaves no backlash there. */
export function shiftAt(
  first: Toothing,
  second: Toothing,
  distance: number,
): { angle: number; shift: number } | undefined {
  const cosine = closest(first, second) / distance;
  if (!(cosine < 1)) return undefined;
  const angle = Math.acos(cosine);
  const change = involute(angle) - involute(transverseAngle(first));
  return {
    angle,
    shift:
      (change * signed(first.teeth, second.teeth, second)) / (2 * Math.tan(first.pressureAngle)),
  };
}

/** The gear with its tips cut back as far as leaves `clearance` modules in this external mesh. */
export function shortened(
  gear: Toothing,
  mate: Toothing,
  distance: number,
  clearance = 0.25,
): Toothing {
  const room = distance - radiiOf(mate).root - radiiOf(gear).tip;
  const lacking = clearance - room / gear.normalModule;
  return lacking > 1e-9 ? { ...gear, addendum: gear.addendum - lacking } : gear;
}
