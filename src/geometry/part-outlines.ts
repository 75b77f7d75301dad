/*
 * A gear at the rotation φ that touches its mate at the angle ψ is z (ψ − φ) into a tooth there. Two
 * gears mesh where those phases sum to π, or where a pinion's equals that of its ring's gap.
 */
import { at } from '../math/lists.js';
import type { Train } from '../model/document.js';
import { fail } from '../model/errors.js';
import { lookUp } from '../model/lookup.js';
import type { PlacedPart } from '../model/model.js';
import { modelOf } from '../model/parse.js';
import { nameRule } from '../model/conditions.js';
import { checkArgument, fields } from '../model/validation.js';
import { contactAngles, contactsOf, lackOf, meshedCentres, pointOf } from './arrangement.js';
import type { Contact, Point, Polar, SizedGear } from './arrangement.js';
import { planetCount } from './assembly.js';
import { worstOverlap } from './collisions.js';
import { coaxialGears, trimmedGears, withPlanets } from './fitting.js';
import { interferenceOf } from './interference.js';
import { radiiOf } from './involute.js';
import { checkPoints, FLANK_POINTS, flankPointsRule, outlineOf } from './outline.js';
import { nearestAngles, placesOf } from './spacing.js';

/** The part to be drawn. */
export interface PartOutlineOptions {
  /** A set or a pair; by default the train's first part. */
  readonly part?: string;
  /** How many points each involute and each fillet gets; 8 by default. */
  readonly flankPoints?: number;
}

/** A gear in its place, in metres. */
export interface PlacedGear {
  /** Its name in its part. */
  readonly name: string;
  /** The member that it belongs to, as `part.member`. */
  readonly member: string;
  /** Which of the carrier's planets it is, from 0. Absent for other gears. */
  readonly planet?: number;
  /** Gears that mesh, directly or not, have the same number. The steps of a planet differ in it. */
  readonly plane: number;
  /** Its teeth. */
  readonly teeth: number;
  /** Whether it is a ring, whose metal is outside its outline. */
  readonly internal: boolean;
  /** Where its axis is, in m from the main axis or from a pair's driver. */
  readonly center: Point;
  /** The radius of its pitch circle, in m. */
  readonly pitchRadius: number;
  /** Its outline, as a closed polygon in m, already moved to `center`. */
  readonly points: readonly Point[];
}

/** The gears of a part, seen from the axis's positive end: positive rotation is anticlockwise. */
export interface PartOutlines {
  /** The part. */
  readonly part: string;
  /** Its central gears, and every planet's gears. */
  readonly gears: readonly PlacedGear[];
  /** What the document leaves open and was chosen, and what was trimmed, so that the gears mesh. */
  readonly assumptions: readonly string[];
}

/** Turns each gear that has no rotation yet into mesh with one that has. */
function phase(
  gears: readonly SizedGear[],
  contacts: readonly Contact[],
  centreOf: (gear: SizedGear) => Point,
  rotations: Map<SizedGear, number>,
): void {
  for (const start of gears) {
    // Steps of one planet start in line.
    const twin = gears.find(
      (gear) => gear.wheel.member === start.wheel.member && rotations.has(gear),
    );
    if (
      !rotations.has(start) &&
      contacts.every(
        ({ gears: pair }) => !pair.includes(start) || pair.every((gear) => !rotations.has(gear)),
      )
    ) {
      rotations.set(start, (twin && rotations.get(twin)) ?? 0);
    }
    for (const [gear, rotation] of rotations) {
      for (const contact of contacts) {
        const side = contact.gears.indexOf(gear);
        const mate = contact.gears[1 - side];
        if (!mate || rotations.has(mate)) continue;
        const angles = contactAngles(
          contact,
          centreOf(contact.gears[0]),
          centreOf(contact.gears[1]),
        );
        const own = gear.teeth * (at(angles, side) - rotation);
        const other = contact.gears[1].internal ? own : Math.PI - own;
        rotations.set(mate, at(angles, 1 - side) - other / mate.teeth);
      }
    }
  }
}

/** Where the gears of one group stand. A pair's second gear stands beside or round its first. */
function centresOf(
  part: PlacedPart,
  contacts: readonly Contact[],
  count: number,
): ReadonlyMap<string, Polar> {
  const centres = meshedCentres(part, contacts, count);
  if (!centres) {
    fail(
      'underdetermined',
      ['parts', part.name],
      'its gears cannot be placed in mesh; checkAssembly says why',
    );
  }
  return part.members.has('carrier')
    ? centres
    : new Map([['driven', { radius: at(contacts, 0).engagement?.distance ?? 0, angle: 0 }]]);
}

/**
 * The outlines of a set or a pair, placed and phased so that they mesh. To turn them, turn each about
 * its centre by its member's angle, and move the planets' centres with the carrier.
 *
 * @example
 * ```ts
 * import { linkedTrain, simpleSet } from '@gears/epicyclic';
 * import { partOutlines } from '@gears/epicyclic/geometry';
 *
 * const train = linkedTrain()
 *   .part('set', simpleSet({ sun: 24, ring: 72, planets: 3, normalModule: '2 mm' }))
 *   .build();
 * const planets = partOutlines(train).gears.filter(({ name }) => name === 'planet');
 * planets.length; // → 3
 * // Sun and planet each have a pitch radius of 24 mm.
 * planets[0]?.center[0]; // → 0.0480…
 * ```
 */
export function partOutlines(train: Train, options: PartOutlineOptions = {}): PartOutlines {
  const { parts } = modelOf(train);
  checkArgument(
    fields({}, { part: nameRule(), flankPoints: flankPointsRule() }),
    options,
    'options',
  );
  const { part: name = [...parts.keys()][0] ?? '', flankPoints = FLANK_POINTS } = options;
  const assumptions: string[] = [];
  const part = withPlanets(lookUp('part', parts, name, ['part']), assumptions);
  const lack = lackOf(part);
  if (lack) fail('underdetermined', ['parts', name], `it has no outlines: ${lack}`);
  const gears = trimmedGears(part, coaxialGears(part, assumptions), assumptions);
  if (gears.every(({ data }) => !data.normalModule)) assumptions.unshift('the module is 1 mm');
  const contacts = contactsOf(part, gears);

  const places = placesOf(part, false);
  const fits = (n: number): boolean =>
    places % n === 0 && !worstOverlap(gears, centresOf(part, contacts, n), nearestAngles(n, 0));
  const planetary = part.members.has('carrier');
  const count = planetCount(part) ?? (planetary ? [3, 4, 5, 2].find(fits) : undefined) ?? 1;
  if (planetary && !planetCount(part)) assumptions.push(`the number of planets is ${count}`);
  if (places % count) assumptions.push('the planets are spaced as evenly as their teeth allow');
  checkPoints(
    gears.reduce((sum, { teeth, wheel }) => sum + teeth * (wheel.planet ? count : 1), 0),
    flankPoints,
  );
  const centres = centresOf(part, contacts, count);

  if (worstOverlap(gears, centres, nearestAngles(count, places)))
    assumptions.push('neighbouring planets overlap: see checkAssembly');

  if (
    contacts.some(
      ({ gears: [a, b], engagement }) => engagement && interferenceOf(a, b, engagement).tip,
    )
  )
    assumptions.push("a ring's tips hit its pinion's: see checkAssembly");

  let rotations = new Map<SizedGear, number>();
  const placed = nearestAngles(count, places).flatMap((turn, index) => {
    const centreOf = ({ wheel }: SizedGear): Point => pointOf(centres.get(wheel.member), turn);
    rotations = new Map([...rotations].filter(([{ wheel }]) => !wheel.planet));
    phase(gears, contacts, centreOf, rotations);
    return gears
      .filter(({ wheel }) => wheel.planet || !index)
      .map((gear): PlacedGear => ({
        name: gear.wheel.name,
        member: `${name}.${gear.wheel.member}`,
        ...(gear.wheel.planet && { planet: index }),
        ...{ plane: gear.data.plane, teeth: gear.teeth, internal: gear.internal },
        center: centreOf(gear),
        pitchRadius: radiiOf(gear).pitch,
        points: outlineOf(gear, flankPoints, centreOf(gear), rotations.get(gear)),
      }));
  });
  return { part: name, gears: placed, assumptions };
}
