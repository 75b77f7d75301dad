/* Fills in what a document leaves open, so that its gears can be drawn in mesh. */
import { at } from '../math/lists.js';
import { lookUp } from '../model/lookup.js';
import type { PlacedPart } from '../model/model.js';
import { modelOf, parseTrain } from '../model/parse.js';
import {
  agrees,
  contactsOf,
  orbitsOf,
  sizedGears,
  type Orbit,
  type SizedGear,
} from './arrangement.js';
import { centralShift } from './coaxial.js';
import { figure, nameOf } from './finding.js';
import { CHAMFER, intoFillet, overreach } from './interference.js';
import { closest, radiiOf, rollAt, shortened } from './involute.js';
import { formRadius } from './outline.js';

/** Planets that fit a standard set, for those whose teeth it does not give. */
function likelyPlanets({ declared: part }: PlacedPart): Record<string, number> {
  const across = (outer: number, inner: number): number =>
    Math.max(3, Math.floor((outer - inner) / 2));
  if (part.type === 'simple') return { planet: across(part.ring, part.sun) };
  if (part.type === 'double-planet') {
    const teeth = Math.max(
      3,
      Math.min(across(part.ring, part.sun) - 3, Math.round(0.35 * (part.ring - part.sun))),
    );
    return { innerPlanet: teeth, outerPlanet: teeth };
  }
  if (part.type !== 'ravigneaux') return {};
  const longPlanet = across(part.ring, part.largeSun);
  return {
    longPlanet,
    shortPlanet: Math.max(across(part.largeSun, part.smallSun) + 2, Math.round(0.8 * longPlanet)),
  };
}

/** The part with teeth for all its planets. */
export function withPlanets(part: PlacedPart, notes: string[]): PlacedPart {
  const chosen = Object.entries(likelyPlanets(part)).filter(
    ([name]) => part.members.get(name)?.unsized,
  );
  if (!chosen.length) return part;
  notes.push(...chosen.map(([name, teeth]) => `"${name}" is given ${teeth} teeth`));
  const parts = { [part.name]: { ...part.declared, ...Object.fromEntries(chosen) } };
  return lookUp('part', modelOf(parseTrain({ version: 1, parts })).parts, part.name, []);
}

/** The gears with the modules and shifts that make the part coaxial, where it gives none of its own. */
export function coaxialGears(part: PlacedPart, notes: string[], byModule = true): SizedGear[] {
  let gears = sizedGears(part);
  const change = (which: (gear: SizedGear) => boolean, fields: Partial<SizedGear>): void => {
    gears = gears.map((gear) => (which(gear) ? { ...gear, ...fields } : gear));
  };
  const shift = ({ wheel, data }: SizedGear, profileShift: number | undefined): void => {
    if (data.profileShift === undefined && profileShift !== undefined)
      change((gear) => gear.wheel === wheel, { profileShift });
  };
  for (const planet of orbitsOf(part, []).keys()) {
    const orbits = (): Orbit[] => orbitsOf(part, contactsOf(part, gears)).get(planet) ?? [];
    const [first] = orbits();
    if (!first || orbits().every((orbit) => agrees(orbit, first.radius))) continue;
    for (const { step, radius } of byModule ? orbits() : []) {
      const { plane, normalModule } = step.data;
      if (
        normalModule ||
        plane === first.step.data.plane ||
        Math.abs(radius - first.radius) <= step.normalModule
      )
        continue;
      change(({ data }) => data.plane === plane, {
        normalModule: (step.normalModule * first.radius) / radius,
      });
      notes.push(`${nameOf(step)} is given ${figure(first.radius / radius, 4)} times the module`);
    }
    // Meeting half-way, and sharing a sun's shift with its planet, keeps all shifts small.
    // No sun is shifted inwards, which would undercut it.
    const radii = orbits().map(({ radius }) => radius);
    const least = Math.max(
      ...orbits().map(({ contact: { gears: pair }, radius }) =>
        pair[1].internal ? 1.02 * closest(...pair) : radius,
      ),
    );
    const fixed = orbits().find(({ central }) => central.data.profileShift !== undefined);
    const radius = fixed?.radius ?? Math.max(least, (Math.min(...radii) + Math.max(...radii)) / 2);
    for (const orbit of fixed ? [] : orbits()) {
      if (!orbit.central.internal && !orbit.step.internal)
        shift(orbit.step, (centralShift(orbit, radius) ?? 0) / 2);
    }
    for (const orbit of orbits()) shift(orbit.central, centralShift(orbit, radius));
  }
  const shifted = gears.filter(
    ({ profileShift, data }) => data.profileShift === undefined && Math.abs(profileShift) > 5e-4,
  );
  notes.push(
    ...shifted.map((gear) => `${nameOf(gear)} is shifted by ${figure(gear.profileShift)}`),
  );
  return gears;
}

/** Shifts, shared among the gears that have none, that bring a planet's orbits together; if any do. */
export function sharedShifts(part: PlacedPart, planet: string): SizedGear[] | undefined {
  const gears = coaxialGears(part, [], false);
  const orbits = orbitsOf(part, contactsOf(part, gears)).get(planet) ?? [];
  if (!orbits.every((orbit) => agrees(orbit, at(orbits, 0).radius))) return undefined;
  return gears.filter(
    (gear) =>
      gear.data.profileShift === undefined &&
      Math.abs(gear.profileShift) > 5e-4 &&
      orbits.some(({ contact }) => contact.gears.includes(gear)),
  );
}

/** The gears with their tips cut back where they would hit a root or a fillet. */
export function trimmedGears(
  part: PlacedPart,
  given: readonly SizedGear[],
  notes: string[],
): SizedGear[] {
  const contacts = contactsOf(part, given);
  return given.map((gear) => {
    let { addendum } = gear;
    for (const { gears, engagement } of contacts) {
      if (!engagement || !gears.includes(gear)) continue;
      const mate = at(gears, 1 - gears.indexOf(gear));
      if (mate.internal) continue;
      const excess = gear.internal
        ? overreach(gear, engagement, rollAt(formRadius(mate), radiiOf(mate).base))
        : intoFillet(gear, mate, engagement);
      const clear = gear.internal ? gear : shortened(gear, mate, engagement.distance);
      addendum = Math.min(addendum, clear.addendum, gear.addendum - excess);
    }
    if (gear.addendum - addendum > CHAMFER)
      notes.push(
        `the tips of ${nameOf(gear)} are shortened by ${figure(gear.addendum - addendum, 2)} modules`,
      );
    return { ...gear, addendum };
  });
}
