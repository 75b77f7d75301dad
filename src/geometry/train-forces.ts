import { knownMotion } from '../kinematics/known-speeds.js';
import { at } from '../math/lists.js';
import { settingOf, withoutFields } from '../model/conditions.js';
import type { Train, TrainNames } from '../model/document.js';
import { fail, show } from '../model/errors.js';
import { GROUND, type Mesh, type PlacedPart } from '../model/model.js';
import { byName, type ByName } from '../model/names.js';
import { shaftKeys } from '../model/options.js';
import { STEEL } from '../model/tooth-data.js';
import { MASS, positiveSI, SPEED, TORQUE, unitSize, type Quantity } from '../model/units.js';
import { checkFields } from '../model/validation.js';
import { meshName } from '../model/willis.js';
import { bySource, equilibriumOf, termOf, torqueOf } from '../statics/equilibrium.js';
import { loadingOf, refuseLosses } from '../statics/loading.js';
import type { OperatingOptions } from '../statics/operating-point.js';
import {
  contactAngles,
  contactsOf,
  distanceOf,
  lackOf,
  meshedCentres,
  pointOf,
  sizedGears,
} from './arrangement.js';
import type { Contact, Polar, SizedGear } from './arrangement.js';
import { hasError, planetCount } from './assembly.js';
import { closest, radiiOf } from './involute.js';
import { forceOn, type GearForce } from './tooth-force.js';

/** An operating point, with the planets' masses. Without `known`, nothing that needs a speed is given. */
export interface ForceOptions<
  Names extends TrainNames = TrainNames,
> extends OperatingOptions<Names> {
  /**
   * By planet, as a scenario has them; by default a solid steel cylinder of its part's `faceWidth`.
   * The orbit follows from the teeth, so one that is given is passed over.
   */
  readonly planetMasses?: ByName<
    {
      /** Of one planet, in kg. */
      readonly mass: Quantity;
    },
    Names['shaft']
  >;
}

/** The forces at one mesh of one planet, in N. */
export interface MeshForce {
  /** The mesh's label, such as `front.sun-planet`. */
  readonly name: string;
  /** The part that it belongs to. */
  readonly part: string;
  /** How fast the pitch circles roll, seen from the carrier, in m/s and without a sign. */
  readonly pitchLineSpeed?: number;
  /** The size of the tangential force, in N. */
  readonly tangential: number;
  /** The size of the radial force, in N. */
  readonly radial: number;
  /** The size of the axial force, in N. */
  readonly axial: number;
  /** The same with their directions, for each of the two gears by its name in the part. */
  readonly on: ByName<GearForce>;
}

/** What one planet applies to its pin, in N. */
export interface PinLoad {
  /** From the main axis to the pin, in m. */
  readonly orbit: number;
  /** From the teeth, in the carrier's positive sense of rotation, in N. */
  readonly tangential: number;
  /** From the teeth, away from the main axis, in N. */
  readonly radial: number;
  /** From the teeth, along the axis about which positive rotation is right-handed, in N. */
  readonly axial: number;
  /** The size of the couple of the axial forces, which tilts the planet, in N·m. */
  readonly tilt: number;
  /** Away from the main axis, in N. Absent without the carrier's speed or the planet's mass. */
  readonly centrifugal?: number;
  /** The size of all that is across the pin, in N. Absent where `centrifugal` is. */
  readonly total?: number;
}

/** The forces in a train. Planets are taken to share their load equally. */
export interface Forces<Names extends TrainNames = TrainNames> {
  /** Every spur or helical mesh of the parts that are not skipped. */
  readonly meshes: readonly MeshForce[];
  /** By planet. */
  readonly pins: ByName<PinLoad, Names['shaft']>;
  /** For each part that has no forces here, the reason. */
  readonly skipped: ByName<string>;
}

/** A solved state, in SI units. */
interface Solution {
  readonly torque: (mesh: Mesh, side: number) => number | undefined;
  readonly speed: (link: number, relativeTo?: number) => number | undefined;
  readonly masses: ReadonlyMap<number, number>;
}

/** A force on a gear, and the angle at which it acts. */
interface Push extends GearForce {
  readonly gear: SizedGear;
  readonly angle: number;
}

function pinLoad(
  pushes: readonly Push[],
  { radius: orbit, angle: place }: Polar,
  centrifugal: number | undefined,
): PinLoad {
  const sum = (of: (push: Push, cos: number, sin: number) => number): number =>
    pushes.reduce(
      (all, push) => all + of(push, Math.cos(push.angle - place), Math.sin(push.angle - place)),
      0,
    );
  const radial = sum((push, cos, sin) => push.radial * cos - push.tangential * sin);
  const tangential = sum((push, cos, sin) => push.radial * sin + push.tangential * cos);
  const tilt = Math.hypot(
    sum((p, cos) => p.axial * p.radius * cos),
    sum((p, _, sin) => p.axial * p.radius * sin),
  );
  const load = { orbit, tangential, radial, axial: sum(({ axial }) => axial), tilt };
  return centrifugal === undefined
    ? load
    : { ...load, centrifugal, total: Math.hypot(tangential, radial + centrifugal) };
}

function solidMass(steps: readonly SizedGear[]): number {
  const volume = (gear: SizedGear): number =>
    gear.internal ? NaN : Math.PI * radiiOf(gear).pitch ** 2 * (gear.data.faceWidth ?? NaN);
  return STEEL * steps.reduce((sum, step) => sum + volume(step), 0);
}

/** Where a part's planets stand, or why that is not known. */
function centresOf(
  part: PlacedPart,
  contacts: readonly Contact[],
): ReadonlyMap<string, Polar> | string {
  if (contacts.some(({ gears }) => !gears[0].data.normalModule)) return 'it has no "normalModule"';
  if (part.members.has('carrier') && !planetCount(part))
    return 'it does not say how many "planets" it has';
  const centres = meshedCentres(part, contacts, 1);
  return centres && !hasError(part)
    ? centres
    : 'its gears do not fit as they are given; see checkAssembly';
}

function partForces(part: PlacedPart, solution: Solution): Omit<Forces, 'skipped'> | string {
  const lack = lackOf(part);
  if (lack) return lack;
  const gears = sizedGears(part);
  const contacts = contactsOf(part, gears);
  const centres = centresOf(part, contacts);
  if (typeof centres === 'string') return centres;
  if (part.meshes.some((mesh) => solution.torque(mesh, 0) === undefined))
    return 'its torques are statically indeterminate';

  const pushes: Push[] = [];
  const meshes = contacts.map((contact): MeshForce => {
    const { mesh, gears: pair, engagement } = contact;
    const [first, second] = [
      pointOf(centres.get(pair[0].wheel.member)),
      pointOf(centres.get(pair[1].wheel.member)),
    ];
    const angle = centres.size
      ? Math.acos(closest(...pair) / distanceOf(first, second))
      : (engagement?.angle ?? 0);
    const sides = pair.map((gear) => mesh.wheels.indexOf(gear.wheel));
    const forces = pair.map((gear, i) =>
      forceOn(gear, (solution.torque(mesh, at(sides, i)) ?? 0) / (planetCount(part) ?? 1), angle),
    );
    contactAngles(contact, first, second).forEach((where, i) =>
      pushes.push({ ...at(forces, i), gear: at(pair, i), angle: where }),
    );
    const { tangential, radial, axial, radius } = at(forces, 0);
    const rolling = solution.speed(at(mesh.links, at(sides, 0)), mesh.links[2]);
    return {
      name: meshName(mesh),
      part: part.name,
      ...(rolling !== undefined && { pitchLineSpeed: Math.abs(rolling) * radius }),
      ...{ tangential: Math.abs(tangential), radial: Math.abs(radial), axial: Math.abs(axial) },
      on: byName(pair.map(({ wheel }, i) => [wheel.name, at(forces, i)])),
    };
  });
  const swing = solution.speed(part.carrier) ?? NaN;
  const pins = [...centres].map(([planet, centre]) => {
    const mass =
      solution.masses.get(part.members.get(planet)?.link ?? GROUND) ??
      solidMass(gears.filter(({ wheel }) => wheel.member === planet));
    const centrifugal = swing === 0 ? 0 : mass * swing ** 2 * centre.radius;
    const own = pushes.filter(({ gear }) => gear.wheel.member === planet);
    return [
      `${part.name}.${planet}`,
      pinLoad(own, centre, Number.isNaN(centrifugal) ? undefined : centrifugal),
    ] as const;
  });
  return { meshes, pins: byName(pins) };
}

/**
 * Tooth forces for each planet, and the loads on the planets' pins, from a state's lossless
 * torques. They are in N, whatever the unit of `torques`; by default the input has 1 N·m.
 *
 * @example
 * ```ts
 * import { linkedTrain, simpleSet } from '@gears/epicyclic';
 * import { solveForces } from '@gears/epicyclic/geometry';
 *
 * const train = linkedTrain()
 *   .part('set', simpleSet({ sun: 24, ring: 72, planets: 3, normalModule: '2 mm' }))
 *   .shaft('ground', 'set.ring')
 *   .build({ input: 'set.sun', output: 'set.carrier' });
 * const { meshes, pins } = solveForces(train, { torques: { 'set.sun': '72 N·m' } });
 * // Three planets share 72 N·m at 24 mm, and a pin takes the force of two meshes.
 * meshes[0]?.tangential; // → 1000…
 * pins['set.planet']?.tangential; // → 2000…
 * ```
 */
export function solveForces<Names extends TrainNames>(
  train: Train<Names>,
  options?: ForceOptions<NoInfer<Names>>,
): Forces<Names>;
export function solveForces(train: Train, options: ForceOptions = {}): Forces {
  const setting = settingOf(train, withoutFields(options, 'planetMasses'));
  const { model } = setting;
  refuseLosses(options);
  const motion = knownMotion(setting, options.known);
  const loading = loadingOf(
    setting,
    options,
    setting.input && motion.speed(setting.input.link)?.lt(0) ? -1 : 1,
  );
  const equilibrium = equilibriumOf(setting, loading);
  const actionsOf = bySource(equilibrium.actions);
  const masses = shaftKeys(model, options.planetMasses, 'planetMasses').map(({ name, link }) => {
    const [path, given] = [['planetMasses', name], options.planetMasses?.[name]];
    if (at(model.links, link).members.every(({ kind }) => kind === 'shaft'))
      fail('invalid-argument', path, `${show(name)} is not a planet`);
    checkFields(given, 'mass', 'orbit', path);
    return [link, positiveSI(given?.mass, MASS, [...path, 'mass'])] as const;
  });
  const solution: Solution = {
    torque: (mesh, side) => {
      const torque = torqueOf(equilibrium, [termOf(at(actionsOf(mesh), side))]);
      return torque && torque.valueOf() * unitSize(loading, TORQUE);
    },
    speed: (link, relativeTo) => {
      const speed = motion.speed(link, relativeTo);
      return speed && speed.valueOf() * unitSize(motion, SPEED);
    },
    masses: new Map(masses),
  };

  const parts = [...model.parts.values()].map(
    (part) => [part.name, partForces(part, solution)] as const,
  );
  const solved = parts.flatMap(([, forces]) => (typeof forces === 'string' ? [] : [forces]));
  const skipped = parts.flatMap(([name, cause]) =>
    typeof cause === 'string' ? [[name, cause] as const] : [],
  );
  const [first] = skipped;
  if (first && !solved.length)
    fail('underdetermined', ['parts', first[0]], `no forces can be found: ${first[1]}`);
  return {
    meshes: solved.flatMap(({ meshes }) => meshes),
    pins: byName(solved.flatMap(({ pins }) => Object.entries(pins))),
    skipped: byName(skipped),
  };
}
