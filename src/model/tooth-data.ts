import { at } from '../math/lists.js';
import { invalid, show } from './errors.js';
import type { PlacedPart, Wheel } from './model.js';
import type { Gear, ToothFields } from './parts.js';
import { ANGLE, LENGTH, toSI } from './units.js';

/** The usual pressure angle, 20°. A literal, so that a bundler can drop it. */
export const PRESSURE_ANGLE = 0.3490658503988659;

/** The density of steel, in kg/m³. */
export const STEEL = 7800;

/** One gear's teeth as its part gives them, in SI units. */
export interface ToothData {
  /** Gears that mesh, directly or not, share a plane: its index in the part. */
  readonly plane: number;
  readonly normalModule: number | undefined;
  readonly pressureAngle: number;
  /** Positive for a right hand. */
  readonly helixAngle: number;
  readonly profileShift: number | undefined;
  readonly addendum: number | undefined;
  readonly faceWidth: number | undefined;
}

/** The gears that mesh with `first`, directly or not, each with its hand as a multiple of that one's. */
function planeOf({ meshes }: PlacedPart, first: Wheel): Map<Wheel, number> {
  const hands = new Map([[first, 1]]);
  for (const [wheel, hand] of hands) {
    for (const { wheels, kind } of meshes) {
      const other = wheels.includes(wheel) ? at(wheels, 1 - wheels.indexOf(wheel)) : wheel;
      if (!hands.has(other)) hands.set(other, kind === 'internal' ? hand : -hand);
    }
  }
  return hands;
}

/** The tooth data of each gear of a part. What one gear of a plane gives holds for all of them. */
export function toothDataOf(part: PlacedPart): Map<Wheel, ToothData> {
  const {
    normalModule,
    pressureAngle,
    helixAngle,
    faceWidth,
    profileShift = {},
    addendum = {},
  } = part.declared as ToothFields;
  const own = ({ name }: Wheel): Partial<Gear> =>
    (part.declared.type === 'custom' && part.declared.gears[name]) || {};
  const data = new Map<Wheel, ToothData>();
  let plane = 0;
  for (const first of part.wheels) {
    if (data.has(first)) continue;
    const hands = planeOf(part, first);
    const shared = (field: 'normalModule' | 'helixAngle'): number | undefined => {
      const given = [...hands].flatMap(([wheel, hand]) => {
        const value = own(wheel)[field];
        if (value === undefined) return [];
        return [
          {
            wheel,
            value: field === 'helixAngle' ? hand * toSI(value, ANGLE, []) : toSI(value, LENGTH, []),
          },
        ];
      });
      const odd = given.find(
        ({ value }) => Math.abs(value - at(given, 0).value) > 1e-9 * Math.abs(value),
      );
      if (odd) {
        const cause = `it does not suit ${show(at(given, 0).wheel.name)}, which it meshes; give it for one of them`;
        invalid(['parts', part.name, 'gears', odd.wheel.name, field], cause);
      }
      return given[0]?.value;
    };
    const module =
      shared('normalModule') ??
      (normalModule === undefined ? undefined : toSI(normalModule, LENGTH, []));
    // The part's hand is its sun's. A plane without a sun has it against its ring, so steps agree.
    const centrals = part.wheels.filter((wheel) => hands.has(wheel) && !wheel.planet);
    const anchor =
      (part.members.has('carrier') ? centrals.find(({ internal }) => !internal) : undefined) ??
      centrals[0] ??
      first;
    const sign =
      (hands.get(anchor) ?? 1) * (anchor.internal && part.members.has('carrier') ? -1 : 1);
    const helix = shared('helixAngle') ?? sign * toSI(helixAngle ?? 0, ANGLE, []);
    for (const [wheel, hand] of hands) {
      data.set(wheel, {
        plane,
        normalModule: module,
        pressureAngle: toSI(pressureAngle ?? PRESSURE_ANGLE, ANGLE, []),
        helixAngle: hand * helix + 0,
        profileShift: Object.hasOwn(profileShift, wheel.name)
          ? profileShift[wheel.name]
          : undefined,
        addendum: Object.hasOwn(addendum, wheel.name) ? addendum[wheel.name] : undefined,
        faceWidth: faceWidth === undefined ? undefined : toSI(faceWidth, LENGTH, []),
      });
    }
    plane++;
  }
  return data;
}
