import { meshMotion, slipRow, speedOf } from '../kinematics/motion.js';
import { read, vector } from '../math/floats.js';
import { at, distinct } from '../math/lists.js';
import { triangulate } from '../math/reduction.js';
import { fail, show, showAll, type Path } from '../model/errors.js';
import { lengthSI } from '../model/plain-numbers.js';
import { anyLinkNamed } from '../model/lookup.js';
import { GROUND, type Model } from '../model/model.js';
import { shaftKeys } from '../model/options.js';
import { INERTIA, MASS } from '../model/units.js';
import { anything, checkArgument, fields, named } from '../model/validation.js';
import { nonNegativeSI } from './read-values.js';
import type { Inertias, PlanetMass } from './scenario.js';

/** The planet that a name stands for, with how many of it there are and their carrier. */
function planetNamed(
  model: Model,
  name: string,
): { part: string; count?: number; carrier: number } | undefined {
  const { members } = at(model.links, model.linkByName.get(name) ?? GROUND);
  // The name of a planet's shaft stands for it, but that of another member on the shaft does not.
  const planet = members.find(
    (one) => one.kind !== 'shaft' && (one.name === name || !name.includes('.')),
  );
  const part = planet && model.parts.get(planet.part);
  if (!part) return undefined;
  return {
    part: part.name,
    count: 'planets' in part.declared ? part.declared.planets : undefined,
    carrier: part.carrier,
  };
}

/** The inertia of each link, with the planets' orbital mass on their carriers. */
export function readMasses(model: Model, { inertias, planetMasses = {} }: Inertias): Float64Array {
  const sums = vector(model.links.length);
  const add = (link: number, inertia: number): void => {
    if (link !== GROUND) sums[link] = read(sums, link) + inertia;
  };
  for (const { name, link } of shaftKeys(model, inertias, 'inertias')) {
    const units = at(model.links, link).linear ? MASS : INERTIA;
    const one = nonNegativeSI(inertias?.[name], units, ['inertias', name]);
    add(link, one * (planetNamed(model, name)?.count ?? 1));
  }
  const shape = fields({ mass: anything, orbit: anything });
  checkArgument(named(anything, shape), planetMasses, 'planetMasses');
  for (const [name, given] of Object.entries(planetMasses as Record<string, PlanetMass>)) {
    const path: Path = ['planetMasses', name];
    anyLinkNamed(model, name, path);
    const { count = 1, carrier } =
      planetNamed(model, name) ?? fail('invalid-argument', path, `${show(name)} is not a planet`);
    const orbit = lengthSI(given.orbit, [...path, 'orbit'], nonNegativeSI);
    add(carrier, count * nonNegativeSI(given.mass, MASS, [...path, 'mass']) * orbit ** 2);
  }
  return sums;
}

/** Says which parts have planets with inertia or mass but no number of them, if any have. */
export function uncountedPlanets(
  model: Model,
  { inertias, planetMasses }: Inertias,
): string | undefined {
  const parts = Object.entries({ ...inertias, ...planetMasses }).flatMap(([name, given]) => {
    const planet = given ? planetNamed(model, name) : undefined;
    return planet && !planet.count ? [planet.part] : [];
  });
  if (!parts.length) return undefined;
  return `give the number of "planets" in ${showAll(distinct(parts))}`;
}

/** Refuses a train in which something can move without moving any inertia or any `driven` link. */
export function checkMassive(
  model: Model,
  inertias: Float64Array,
  driven: readonly number[],
): void {
  const massive = [...model.links.keys()].filter((link) => read(inertias, link) > 0);
  const left = triangulate(
    [...massive, ...driven].map((link) => slipRow(link)),
    meshMotion(model),
  );
  const missing = model.links.length - 1 - left.rank;
  if (!missing) return;
  const loose = model.links.filter((_, link) => speedOf(left, link).terms.length);
  const shafts = loose.filter(({ kind }) => kind === 'shaft');
  const names = showAll((shafts.length ? shafts : loose).map(({ name }) => name));
  fail(
    'massless',
    ['inertias'],
    `${names} can turn without moving any inertia; give some to ${missing > 1 ? `${missing} or more of them` : 'one of them'}`,
  );
}
