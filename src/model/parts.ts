import type { Exact } from '../math/fraction.js';
import type { Quantity } from './units.js';

/** The size and form of a part's teeth. Only geometry and masses depend on them. */
export interface ToothFields {
  /** Pitch diameter per tooth, across the teeth, in m: write `"2 mm"`, not `2`. */
  readonly normalModule?: Quantity;
  /** Across the teeth, in rad or as `"25 deg"`; 20° by default. */
  readonly pressureAngle?: Quantity;
  /**
   * Of the sun or the driver, in rad or as `"15 deg"`, positive for a right hand. Its mates follow;
   * 0 by default.
   */
  readonly helixAngle?: Quantity;
  /** By gear, in normal modules. A positive shift moves teeth outwards, a ring's too. */
  readonly profileShift?: Readonly<Record<string, number>>;
  /** By gear, the height of the tips above the shifted pitch circle, in modules; 1 by default. */
  readonly addendum?: Readonly<Record<string, number>>;
  /** Along the axis, in m. */
  readonly faceWidth?: Quantity;
}

/** Fields that every planetary part may have. */
export interface PlanetaryFields {
  /** How many planets (or pairs of planets) the carrier holds. */
  readonly planets?: number;
  /** Whether a planet that meshes an earlier one stands behind it, not ahead in the positive sense. */
  readonly mirrored?: boolean;
  /** The efficiency of each of the part's meshes, in (0, 1]. */
  readonly meshEfficiency?: number;
}

/** Fields that every fixed-axis part may have. */
export interface FixedAxisFields {
  /** Power out over power in, in (0, 1]. */
  readonly efficiency?: number;
}

/** A sun and a ring with one planet between them. Members: `sun`, `ring`, `carrier`, `planet`. */
export interface SimplePart extends PlanetaryFields, ToothFields {
  /** The part's type. */
  readonly type: 'simple';
  /** Teeth of the sun. */
  readonly sun: number;
  /** Teeth of the ring. */
  readonly ring: number;
  /** Teeth of a planet; (ring − sun) / 2 if left out and that is whole. */
  readonly planet?: number;
}

/** A set known only by its basic ratio. Members: `sun`, `ring`, `carrier`. */
export interface BasicPart extends PlanetaryFields {
  /** The part's type. */
  readonly type: 'basic';
  /** Sun speed over ring speed with the carrier held: −ring/sun for a simple set. */
  readonly basicRatio: Exact;
}

/**
 * A sun and a ring with two planets in series between them. Members: `sun`, `ring`, `carrier`,
 * `innerPlanet`, `outerPlanet`.
 */
export interface DoublePlanetPart extends PlanetaryFields, ToothFields {
  /** The part's type. */
  readonly type: 'double-planet';
  /** Teeth of the sun. */
  readonly sun: number;
  /** Teeth of the ring. */
  readonly ring: number;
  /** Teeth of the planet that meshes the sun. */
  readonly innerPlanet?: number;
  /** Teeth of the planet that meshes the ring. */
  readonly outerPlanet?: number;
}

/** A Ravigneaux set. Members: its five gears, and `carrier`. */
export interface RavigneauxPart extends PlanetaryFields, ToothFields {
  /** The part's type. */
  readonly type: 'ravigneaux';
  /** Teeth of the sun that meshes the short planet. */
  readonly smallSun: number;
  /** Teeth of the sun that meshes the long planet. */
  readonly largeSun: number;
  /** Teeth of the ring. */
  readonly ring: number;
  /** Teeth of the planet between the small sun and the long planet. */
  readonly shortPlanet?: number;
  /** Teeth of the planet between the large sun and the ring. */
  readonly longPlanet?: number;
}

/** A bevel differential with equal side gears. Members: `left`, `right`, `carrier`, `planet`. */
export interface DifferentialPart extends PlanetaryFields {
  /** The part's type. */
  readonly type: 'differential';
  /** Teeth of each side gear. Only the planet's spin depends on them. */
  readonly side?: number;
  /** Teeth of a planet, given together with `side`. */
  readonly planet?: number;
}

/** One gear of a custom part. */
export interface Gear {
  /** Its number of teeth. */
  readonly teeth: number;
  /** Whether the teeth point inwards, as a ring's do. */
  readonly internal?: boolean;
  /** The planet that this gear is a step of; a gear without one is central. */
  readonly planet?: string;
  /** For a central bevel gear, the side of the planets on which it stands. */
  readonly bevel?: 'left' | 'right';
  /** Its own module in m, and so that of all that it meshes, instead of the part's. */
  readonly normalModule?: Quantity;
  /** Its own helix angle in rad, likewise; positive for a right hand. */
  readonly helixAngle?: Quantity;
}

/** A gear on the main axis. */
export type CentralGear = Omit<Gear, 'planet'>;

/** A gear that is a step of the planet `Name`. */
export interface PlanetGear<Name extends string = string> extends Gear {
  readonly planet: Name;
}

/** One carrier with any gears. Members: `carrier`, each central gear and each planet. */
export interface CustomPart<Gears extends Readonly<Record<string, Gear>> = Record<string, Gear>>
  extends PlanetaryFields, ToothFields {
  /** The part's type. */
  readonly type: 'custom';
  /** The gears, by name. */
  readonly gears: Gears;
  /** The pairs of gears that mesh. */
  readonly meshes: readonly (readonly [string, string])[];
}

/** Two gears on fixed, parallel axes. Members: `driver`, `driven`. */
export interface PairPart extends FixedAxisFields, ToothFields {
  /** The part's type. */
  readonly type: 'pair';
  /** Teeth of the driving gear. */
  readonly driver: number;
  /** Teeth of the driven gear. */
  readonly driven: number;
  /** Whether the larger gear is a ring, so that both turn the same way. */
  readonly internal?: boolean;
}

/** Two bevel gears on fixed axes. Members: `driver`, `driven`. */
export interface BevelPart extends FixedAxisFields {
  /** The part's type. */
  readonly type: 'bevel';
  /** Teeth of the driving gear. */
  readonly driver: number;
  /** Teeth of the driven gear. */
  readonly driven: number;
  /** Whether the driven shaft's speed counts as negative when the driver's is positive. */
  readonly reversed?: boolean;
}

/** A worm and its wheel. Members: `driver`, the worm, and `driven`. */
export interface WormPart extends FixedAxisFields {
  /** The part's type. */
  readonly type: 'worm';
  /** Starts of the worm. */
  readonly driver: number;
  /** Teeth of the wheel. */
  readonly driven: number;
  /** Whether the wheel's speed counts as negative when the worm's is positive. */
  readonly reversed?: boolean;
  /** The efficiency when the wheel drives; 0 if it cannot. By default 2 − 1 / `efficiency`. */
  readonly backEfficiency?: number;
}

/** A rack and pinion. Members: `driver`, the pinion, and `driven`, the rack (in m/s and N). */
export interface RackPart extends FixedAxisFields {
  /** The part's type. */
  readonly type: 'rack';
  /** The pinion's pitch diameter, in m. */
  readonly diameter: Quantity;
  /** Whether the rack's speed counts as negative when the pinion's is positive. */
  readonly reversed?: boolean;
}

/** Two wheels pressed together, which turn opposite ways. Members: `driver`, `driven`. */
export interface FrictionPart extends FixedAxisFields {
  /** The part's type. */
  readonly type: 'friction';
  /** The driving wheel's diameter: text with a unit, or a plain number in any one unit. */
  readonly driver: Quantity;
  /** The driven wheel's diameter, given in the same way. */
  readonly driven: Quantity;
  /** The share of its speed that the driven wheel loses, such as 0.02. */
  readonly slip?: number;
}

/** A further wheel that a belt or chain drives. */
export interface Pulley {
  /** Its size, given as the driver's is. */
  readonly size: Quantity;
  /** Whether it turns against the driver, as one on the back of the belt does. */
  readonly crossed?: boolean;
}

/** Wheels joined by a belt or a chain. Members: `driver`, `driven` and each of `pulleys`. */
export interface BeltPart<Pulleys extends string = string> extends FixedAxisFields {
  /** The part's type. */
  readonly type: 'belt' | 'chain';
  /**
   * The driving wheel's pitch diameter, or its teeth. A plain number is not taken for m: it sets
   * only the ratio, unless there is a `pitch`.
   */
  readonly driver: Quantity;
  /** The driven wheel's size, given in the same way. */
  readonly driven: Quantity;
  /** Whether `driven` turns against `driver`. */
  readonly crossed?: boolean;
  /** Further wheels that `driver` drives through the same belt or chain. */
  readonly pulleys?: Readonly<Record<Pulleys, Pulley>>;
  /** The length of a link or tooth in m, where the sizes are teeth. */
  readonly pitch?: Quantity;
  /** For a belt, the share of their speed that the driven wheels lose, such as 0.02. */
  readonly slip?: number;
  /** For a belt, its cross-section, which tells its usual efficiency. */
  readonly section?: 'flat' | 'v';
}

/** A part with a carrier. */
export type PlanetaryPart =
  SimplePart | BasicPart | DoublePlanetPart | RavigneauxPart | DifferentialPart | CustomPart;

/** A part whose axes are fixed in the housing. */
export type FixedAxisPart = PairPart | BevelPart | WormPart | RackPart | FrictionPart | BeltPart;

/** Any part of a train. Later releases may add types. */
export type Part = PlanetaryPart | FixedAxisPart;

/** The members of each type of part whose members do not depend on its fields. */
interface MembersByType {
  simple: 'sun' | 'ring' | 'carrier' | 'planet';
  basic: 'sun' | 'ring' | 'carrier';
  'double-planet': 'sun' | 'ring' | 'carrier' | 'innerPlanet' | 'outerPlanet';
  ravigneaux: 'smallSun' | 'largeSun' | 'ring' | 'carrier' | 'shortPlanet' | 'longPlanet';
  differential: 'left' | 'right' | 'carrier' | 'planet';
}

/** The names of a part's members, as a type. */
export type MemberOf<P extends Part> =
  P extends CustomPart<infer Gears>
    ? | 'carrier'
      | {
          [Name in keyof Gears]: Gears[Name] extends PlanetGear<infer Planet>
            ? Planet
            : `${Name & (string | number)}`;
        }[keyof Gears]
    : P['type'] extends keyof MembersByType
      ? MembersByType[P['type']]
      : | 'driver'
        | 'driven'
        | ('pulleys' extends keyof P ? keyof NonNullable<P['pulleys']> & string : never);
