/* A hollow cylinder:   m = ρ b π (D² − d²) / 4,   J = m (D² + d²) / 8. */
import type { Train } from '../model/document.js';
import { fail, show } from '../model/errors.js';
import { checkPlain, lengthSI } from '../model/plain-numbers.js';
import type { PlacedPart, Wheel } from '../model/model.js';
import { byName } from '../model/names.js';
import { modelOf } from '../model/parse.js';
import type { ToothFields } from '../model/parts.js';
import { STEEL, toothDataOf } from '../model/tooth-data.js';
import { toothRules } from '../model/tooth-rules.js';
import { DENSITY, LENGTH, positiveSI, type Quantity } from '../model/units.js';
import { anything, checkArgument, checkFields, fields } from '../model/validation.js';
import { nonNegativeSI } from './read-values.js';
import type { PlanetMass } from './scenario.js';

/** A solid or hollow cylinder. */
export interface Cylinder {
  /** Outside, in m. */
  readonly diameter: Quantity;
  /** Inside, in m; 0 by default. */
  readonly bore?: Quantity;
  /** Along its axis, in m. */
  readonly width: Quantity;
  /** In kg/m³; 7800, steel, by default. */
  readonly density?: Quantity;
}

function bodyOf(outer: number, inner: number, perArea: number): { mass: number; inertia: number } {
  const mass = (perArea * Math.PI * (outer ** 2 - inner ** 2)) / 4;
  return { mass, inertia: (mass * (outer ** 2 + inner ** 2)) / 8 };
}

function massPerArea({ width, density = STEEL }: Pick<Cylinder, 'width' | 'density'>): number {
  const perVolume = positiveSI(density, DENSITY, ['density']);
  checkPlain(density, [DENSITY, 'g/cm³'], (size) => size < 30, ['density']);
  return lengthSI(width, ['width'], positiveSI, 3) * perVolume;
}

/**
 * A cylinder's inertia about its axis, in kg·m².
 *
 * @example
 * ```ts
 * import { cylinderInertia } from '@gears/epicyclic/dynamics';
 *
 * // ρ b π D⁴ / 32, in steel
 * cylinderInertia({ diameter: '300 mm', width: '25 mm' }); // → 0.1551…
 * ```
 */
export function cylinderInertia(cylinder: Cylinder): number {
  checkFields(cylinder, 'diameter width', 'bore density');
  const outer = lengthSI(cylinder.diameter, ['diameter'], positiveSI);
  const inner = lengthSI(cylinder.bore ?? 0, ['bore'], nonNegativeSI);
  if (inner >= outer) fail('invalid-argument', ['bore'], 'must be less than "diameter"');
  return bodyOf(outer, inner, massPerArea(cylinder)).inertia;
}

/** The size of a train's gears, where their parts do not give it. */
export interface GearBlanks
  extends Pick<ToothFields, 'normalModule' | 'faceWidth'>, Pick<Cylinder, 'density'> {
  /** How far a ring reaches outside its pitch circle, on the radius, in m; 5 modules by default. */
  readonly rim?: Quantity;
}

/** A scenario's `inertias` and `planetMasses`, in SI units. */
export interface GearMasses {
  /** In kg·m², by member. A planet's is for one, about its own axis. */
  readonly inertias: Readonly<Record<string, number>>;
  /** In kg and m, by planet. */
  readonly planetMasses: Readonly<Record<string, PlanetMass>>;
}

/** A planet's distance from the main axis, from the central gears that it meshes. */
function orbitOf(
  { meshes }: PlacedPart,
  planet: string,
  pitchOf: (wheel: Wheel) => number,
): number {
  const orbits = meshes.flatMap(({ wheels: [a, b], kind }) => {
    const [own, other] = a.member === planet ? [a, b] : [b, a];
    if (own.member !== planet || other.planet) return [];
    const [near, far] = [pitchOf(own) / 2, pitchOf(other) / 2];
    return [kind === 'bevel' ? far : kind === 'internal' ? Math.abs(far - near) : far + near];
  });
  return orbits.reduce((sum, orbit) => sum + orbit, 0) / orbits.length;
}

/**
 * Inertias and planet masses for every gear of a train, taken as cylinders at their pitch diameters.
 * Carriers, shafts, drums, worms and pulleys are not gears: add theirs.
 *
 * @example
 * ```ts
 * import { simpson } from '@gears/epicyclic/catalog';
 * import { gearMasses } from '@gears/epicyclic/dynamics';
 *
 * const { planetMasses } = gearMasses(simpson(), { normalModule: '2 mm', faceWidth: '20 mm' });
 * // A steel disc of 32 mm, on a sun of 72 mm.
 * planetMasses['front.planet']?.mass; // → 0.1255…
 * planetMasses['front.planet']?.orbit; // → 0.0520…
 * ```
 */
export function gearMasses(train: Train, blanks: GearBlanks = {}): GearMasses {
  const model = modelOf(train);
  const { normalModule, faceWidth } = toothRules();
  checkArgument(fields({}, { normalModule, faceWidth, density: anything, rim: anything }), blanks);
  const inertias = byName<number>([]);
  const planetMasses = byName<PlanetMass>([]);
  for (const part of model.parts.values()) {
    if (!part.members.has('carrier') && !['pair', 'bevel'].includes(part.declared.type)) continue;
    const data = toothDataOf(part);
    const missing = (what: string): never =>
      fail('underdetermined', ['parts', part.name], `give ${what}`);
    const sizeOf = (wheel: Wheel, field: 'normalModule' | 'faceWidth'): number =>
      data.get(wheel)?.[field] ??
      positiveSI(blanks[field] ?? missing(`"${field}", here or as an option`), LENGTH, [field]);
    const pitchOf = (wheel: Wheel): number =>
      (sizeOf(wheel, 'normalModule') *
        (wheel.teeth ?? missing(`the teeth of ${show(wheel.name)}`))) /
      Math.cos(data.get(wheel)?.helixAngle ?? 0);
    const blank = (wheel: Wheel): ReturnType<typeof bodyOf> => {
      const pitch = pitchOf(wheel);
      const perArea = massPerArea({ width: sizeOf(wheel, 'faceWidth'), density: blanks.density });
      const rim = lengthSI(blanks.rim ?? 5 * sizeOf(wheel, 'normalModule'), ['rim'], positiveSI, 1);
      return wheel.internal ? bodyOf(pitch + 2 * rim, pitch, perArea) : bodyOf(pitch, 0, perArea);
    };
    for (const [member, { name, kind }] of part.members) {
      const bodies = part.wheels.filter((wheel) => wheel.member === member).map(blank);
      if (bodies.length) inertias[name] = bodies.reduce((sum, { inertia }) => sum + inertia, 0);
      if (kind === 'shaft') continue;
      const orbit = orbitOf(part, member, pitchOf);
      if (Number.isNaN(orbit)) {
        fail(
          'underdetermined',
          ['parts', part.name],
          `${show(member)} meshes no central gear, so its orbit is unknown`,
        );
      }
      planetMasses[name] = { mass: bodies.reduce((sum, { mass }) => sum + mass, 0), orbit };
    }
  }
  return { inertias, planetMasses };
}
