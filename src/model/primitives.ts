import type {
  BasicPart,
  BeltPart,
  BevelPart,
  CentralGear,
  CustomPart,
  DifferentialPart,
  DoublePlanetPart,
  FrictionPart,
  Gear,
  PairPart,
  PlanetaryFields,
  PlanetGear,
  RackPart,
  RavigneauxPart,
  SimplePart,
  ToothFields,
  WormPart,
} from './parts.js';
import { anything, checkArgument, named, rule } from './validation.js';

/** An external spur or helical gear, such as a sun. */
export function gear(teeth: number): CentralGear {
  return { teeth };
}

/** An internal gear: a ring. */
export function ringGear(teeth: number): CentralGear {
  return { teeth, internal: true };
}

/** A central bevel gear, standing on one side of the planets. */
export function bevelGear(teeth: number, side: 'left' | 'right'): CentralGear {
  return { teeth, bevel: side };
}

/**
 * A planet with one gear or several steps, to be spread into a carrier's `gears`.
 *
 * @param name - The planet's name as a member.
 * @param steps - Its gears, by name.
 */
export function planet<const Name extends string, Step extends string>(
  name: Name,
  steps: Readonly<Record<Step, Gear>>,
): Record<Step, PlanetGear<Name>> {
  const step = rule('a gear, such as gear(20)', (value) => value && typeof value === 'object');
  checkArgument(named(anything, step), steps, 'steps');
  const entries = Object.entries<Gear>(steps).map(([key, step]) => [
    key,
    { ...step, planet: name },
  ]);
  return Object.fromEntries(entries) as Record<Step, PlanetGear<Name>>;
}

/** Two gears of a carrier that mesh. */
export function mesh<const A extends string, const B extends string>(a: A, b: B): readonly [A, B] {
  return [a, b];
}

/**
 * A carrier with any gears: the `custom` part, of which every other set is a case.
 *
 * @example
 * ```ts
 * import { carrier, gear, mesh, planet, ringGear } from '@gears/epicyclic';
 * import { linkedTrain, solveRatio } from '@gears/epicyclic';
 *
 * const set = carrier({
 *   gears: {
 *     sun: gear(12),
 *     ...planet('planet', { large: gear(39), small: gear(20) }),
 *     fixed: ringGear(90),
 *     moving: ringGear(54),
 *   },
 *   meshes: [mesh('sun', 'large'), mesh('large', 'fixed'), mesh('small', 'moving')],
 * });
 * const train = linkedTrain().part('set', set).build({ input: 'set.sun', output: 'set.moving' });
 * // (1 + 90/12) / (1 − 90/39 × 20/54)
 * solveRatio(train, { held: ['set.fixed'] }).valueOf(); // → 58.5
 * ```
 */
export function carrier<const Gears extends Readonly<Record<string, Gear>>>(
  fields: PlanetaryFields &
    ToothFields & {
      readonly gears: Gears;
      readonly meshes: readonly NoInfer<readonly [keyof Gears & string, keyof Gears & string]>[];
    },
): CustomPart<Gears> {
  return { type: 'custom', ...fields };
}

/**
 * A sun, planets and a ring. Its basic ratio is −ring/sun.
 *
 * @example
 * ```ts
 * import { linkedTrain, simpleSet, solveRatio } from '@gears/epicyclic';
 *
 * const train = linkedTrain()
 *   .part('set', simpleSet({ sun: 18, ring: 42 }))
 *   .build({ input: 'set.sun', output: 'set.carrier' });
 * solveRatio(train, { held: ['set.ring'] }).toFraction(); // → "10/3"
 * ```
 */
export function simpleSet(fields: Omit<SimplePart, 'type'>): SimplePart {
  return { type: 'simple', ...fields };
}

/**
 * A set known only by sun speed over ring speed with the carrier held.
 *
 * @example
 * ```ts
 * import { basicSet, linkedTrain, solveRatio } from '@gears/epicyclic';
 *
 * const train = linkedTrain()
 *   .part('set', basicSet({ basicRatio: -3 }))
 *   .build({ input: 'set.sun', output: 'set.carrier' });
 * solveRatio(train, { held: ['set.ring'] }).valueOf(); // → 4
 * ```
 */
export function basicSet(fields: Omit<BasicPart, 'type'>): BasicPart {
  return { type: 'basic', ...fields };
}

/**
 * A set with two planets in series. Its basic ratio is +ring/sun.
 *
 * @example
 * ```ts
 * import { doublePlanetSet, linkedTrain, solveRatio } from '@gears/epicyclic';
 *
 * const train = linkedTrain()
 *   .part('set', doublePlanetSet({ sun: 30, ring: 78 }))
 *   .build({ input: 'set.sun', output: 'set.carrier' });
 * solveRatio(train, { held: ['set.ring'] }).toFraction(); // → "-8/5"
 * ```
 */
export function doublePlanetSet(fields: Omit<DoublePlanetPart, 'type'>): DoublePlanetPart {
  return { type: 'double-planet', ...fields };
}

/**
 * Two suns and one ring on a carrier of short and long planets.
 *
 * @example
 * ```ts
 * import { linkedTrain, ravigneauxSet, solveRatio } from '@gears/epicyclic';
 *
 * const train = linkedTrain()
 *   .part('set', ravigneauxSet({ smallSun: 26, largeSun: 30, ring: 74 }))
 *   .shaft('ground', 'set.carrier')
 *   .build({ output: 'set.ring' });
 * // ring/smallSun, and −ring/largeSun
 * solveRatio(train, { input: 'set.smallSun' }).toFraction(); // → "37/13"
 * solveRatio(train, { input: 'set.largeSun' }).toFraction(); // → "-37/15"
 * ```
 */
export function ravigneauxSet(fields: Omit<RavigneauxPart, 'type'>): RavigneauxPart {
  return { type: 'ravigneaux', ...fields };
}

/**
 * A bevel differential: the carrier turns at the mean speed of the two sides.
 *
 * @example
 * ```ts
 * import { differentialSet, linkedTrain, solveSpeeds } from '@gears/epicyclic';
 *
 * const axle = linkedTrain().part('diff', differentialSet()).build();
 * const speeds = solveSpeeds(axle, { known: { 'diff.left': 90, 'diff.right': 110 } });
 * speeds['diff.carrier']?.valueOf(); // → 100
 * ```
 */
export function differentialSet(fields: Omit<DifferentialPart, 'type'> = {}): DifferentialPart {
  return { type: 'differential', ...fields };
}

/**
 * Two gears on fixed, parallel axes. An external pair reverses the direction.
 *
 * @example
 * ```ts
 * import { fixedPair, linkedTrain, solveRatio } from '@gears/epicyclic';
 *
 * const train = linkedTrain().part('pair', fixedPair({ driver: 20, driven: 50 })).build();
 * solveRatio(train, { input: 'pair.driver', output: 'pair.driven' }).valueOf(); // → -2.5
 * ```
 */
export function fixedPair(fields: Omit<PairPart, 'type'>): PairPart {
  return { type: 'pair', ...fields };
}

/**
 * Two bevel gears on fixed axes. Their speeds have the same sign unless it is `reversed`.
 *
 * @example
 * ```ts
 * import { bevelPair, linkedTrain, solveRatio } from '@gears/epicyclic';
 *
 * const train = linkedTrain().part('final', bevelPair({ driver: 11, driven: 41 })).build();
 * solveRatio(train, { input: 'final.driver', output: 'final.driven' }).toFraction(); // → "41/11"
 * ```
 */
export function bevelPair(fields: Omit<BevelPart, 'type'>): BevelPart {
  return { type: 'bevel', ...fields };
}

/**
 * A worm of `driver` starts and its wheel. Their speeds have the same sign unless it is `reversed`.
 *
 * @example
 * ```ts
 * import { linkedTrain, solveRatio, wormDrive } from '@gears/epicyclic';
 *
 * const part = wormDrive({ driver: 2, driven: 60, efficiency: 0.75 });
 * const train = linkedTrain().part('worm', part).build();
 * solveRatio(train, { input: 'worm.driver', output: 'worm.driven' }).valueOf(); // → 30
 * ```
 */
export function wormDrive(fields: Omit<WormPart, 'type'>): WormPart {
  return { type: 'worm', ...fields };
}

/**
 * A pinion and the rack that it drives. The rack's speed is in m/s, and its torque a force in N.
 *
 * @example
 * ```ts
 * import { linkedTrain, rackAndPinion, solveSpeeds } from '@gears/epicyclic';
 *
 * const train = linkedTrain().part('lift', rackAndPinion({ diameter: '40 mm' })).build();
 * const speeds = solveSpeeds(train, { known: { 'lift.driver': '100 rad/s' } });
 * // ω d / 2
 * speeds['lift.driven']?.valueOf(); // → 2
 * ```
 */
export function rackAndPinion(fields: Omit<RackPart, 'type'>): RackPart {
  return { type: 'rack', ...fields };
}

/**
 * Two wheels that drive by friction, and turn opposite ways.
 *
 * @example
 * ```ts
 * import { frictionDrive, linkedTrain, solveRatio } from '@gears/epicyclic';
 *
 * const part = frictionDrive({ driver: '50 mm', driven: '150 mm' });
 * const train = linkedTrain().part('wheels', part).build();
 * solveRatio(train, { input: 'wheels.driver', output: 'wheels.driven' }).valueOf(); // → -3
 * ```
 */
export function frictionDrive(fields: Omit<FrictionPart, 'type'>): FrictionPart {
  return { type: 'friction', ...fields };
}

/**
 * Pulleys and a belt. They turn the same way unless it is crossed.
 *
 * @example
 * ```ts
 * import { beltDrive, linkedTrain, solveRatio } from '@gears/epicyclic';
 *
 * const part = beltDrive({ driver: '100 mm', driven: '250 mm', slip: 0.02 });
 * const train = linkedTrain().part('belt', part).build();
 * // 250 / (100 × 0.98)
 * solveRatio(train, { input: 'belt.driver', output: 'belt.driven' }).toFraction(); // → "125/49"
 * ```
 */
export function beltDrive<Pulleys extends string = never>(
  fields: Omit<BeltPart<Pulleys>, 'type'>,
): BeltPart<NoInfer<Pulleys>> {
  return { type: 'belt', ...fields };
}

/**
 * Sprockets and a chain. They turn the same way unless it is crossed.
 *
 * @example
 * ```ts
 * import { chainDrive, linkedTrain, solveRatio } from '@gears/epicyclic';
 *
 * const part = chainDrive({ driver: 17, driven: 51, pitch: '12.7 mm' });
 * const train = linkedTrain().part('chain', part).build();
 * solveRatio(train, { input: 'chain.driver', output: 'chain.driven' }).valueOf(); // → 3
 * ```
 */
export function chainDrive<Pulleys extends string = never>(
  fields: Omit<BeltPart<Pulleys>, 'type' | 'slip' | 'section'>,
): BeltPart<NoInfer<Pulleys>> {
  return { type: 'chain', ...fields };
}
