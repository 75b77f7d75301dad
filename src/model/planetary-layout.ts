/*
 * Gears a and b on carrier c:   z_a (ω_a − ω_c) ± z_b (ω_b − ω_c) = 0    + external, − internal
 * With b a bevel planet:        z_a (ω_a − ω_c) ± z_b · spin = 0         + for a on the left
 */
import { ratioOf, readExact, type Fraction } from '../math/fraction.js';
import { invalid, show, type Path } from './errors.js';
import { atMost, MAX_LINKS } from './limits.js';
import type { MemberLayout, MeshLayout, PartLayout, Wheel } from './model.js';
import { suggest } from './names.js';
import type { PlanetaryPart } from './parts.js';

type Names = readonly [string, string];

function central(name: string, teeth: number | undefined, more?: Partial<Wheel>): Wheel {
  return { name, member: name, teeth, size: ratioOf(BigInt(teeth ?? 1)), ...more };
}

function planet(name: string, teeth?: number): Wheel {
  return central(name, teeth, { planet: true });
}

/** Wheels that each mesh the next. */
function series(...wheels: Wheel[]): [Wheel[], Names[]] {
  return [wheels, wheels.slice(1).map((wheel, index) => [wheels[index]?.name ?? '', wheel.name])];
}

function checkRing(ring: number | undefined, sun: number | undefined, path: Path): void {
  if (ring && sun && ring <= sun) {
    invalid(path, `the ring (${ring} teeth) must be larger than its sun (${sun})`);
  }
}

function wheelsOf(part: PlanetaryPart, path: Path): [Wheel[], readonly Names[]] {
  const ring = (teeth: number, sun: number): Wheel => {
    checkRing(teeth, sun, [...path, 'ring']);
    return central('ring', teeth, { internal: true });
  };

  switch (part.type) {
    case 'simple': {
      const gap = part.ring - part.sun;
      const teeth = part.planet ?? (gap % 2 ? undefined : gap / 2);
      return series(central('sun', part.sun), planet('planet', teeth), ring(part.ring, part.sun));
    }
    case 'basic': {
      // The simple or double-planet set with that ratio.
      const { s, n, d } = readExact(part.basicRatio) as Fraction;
      return series(
        central('sun', undefined, { size: ratioOf(d) }),
        ...(s < 0 ? ['planet'] : ['innerPlanet', 'outerPlanet']).map((name) => planet(name)),
        central('ring', undefined, { size: ratioOf(n), internal: true }),
      );
    }
    case 'double-planet':
      return series(
        central('sun', part.sun),
        planet('innerPlanet', part.innerPlanet),
        planet('outerPlanet', part.outerPlanet),
        ring(part.ring, part.sun),
      );
    case 'ravigneaux': {
      const [wheels, meshes] = series(
        central('smallSun', part.smallSun),
        planet('shortPlanet', part.shortPlanet),
        planet('longPlanet', part.longPlanet),
        ring(part.ring, Math.max(part.smallSun, part.largeSun)),
      );
      wheels.splice(1, 0, central('largeSun', part.largeSun));
      meshes.splice(2, 0, ['largeSun', 'longPlanet']);
      return [wheels, meshes];
    }
    case 'differential':
      if (!part.side !== !part.planet) invalid(path, 'give both "side" and "planet", or neither');
      return series(
        central('left', part.side, { bevel: 'left' }),
        planet('planet', part.planet),
        central('right', part.side, { bevel: 'right' }),
      );
    case 'custom':
      return [
        Object.entries(part.gears).map(([name, gear]) =>
          central(name, gear.teeth, {
            internal: gear.internal,
            bevel: gear.bevel,
            member: gear.planet ?? name,
            planet: !!gear.planet,
          }),
        ),
        part.meshes,
      ];
  }
}

/** Why two wheels cannot mesh, if they cannot. */
function obstacle(a: Wheel, b: Wheel): string | false {
  if (a.member === b.member) return 'they are one body';
  if (!a.planet && !b.planet) return 'both are central; give one a "planet" name';
  const [ring, pinion] = a.internal ? [a, b] : [b, a];
  if (!ring.internal) return false;
  if (pinion.internal || pinion.bevel) return 'an internal gear needs a plain external one';
  const tooSmall = ring.teeth && pinion.teeth && ring.teeth <= pinion.teeth;
  return !!tooSmall && 'the internal gear must have more teeth';
}

function meshOf(a: Wheel, b: Wheel): MeshLayout {
  const side = a.bevel ?? b.bevel;
  const internal = a.internal || b.internal;
  const [ka, kb] = [a.size.n, internal || side === 'right' ? -b.size.n : b.size.n];
  return {
    kind: side ? 'bevel' : internal ? 'internal' : 'external',
    wheels: [a, b],
    coefficients: [ka, kb, a.bevel ? -ka : b.bevel ? -kb : -ka - kb],
  };
}

/** The members and meshes of a part with a carrier. */
export function planetaryLayout(part: PlanetaryPart, path: Path): PartLayout {
  const [wheels, pairs] = wheelsOf(part, path);
  atMost(MAX_LINKS, Math.max(wheels.length, pairs.length), 'gears and meshes', path);
  const members = new Map<string, MemberLayout>([['carrier', { kind: 'shaft' }]]);
  for (const wheel of wheels) {
    const place = [...path, 'gears', wheel.name];
    const kind = wheel.planet ? 'planet' : 'shaft';
    const twin = members.get(wheel.member);
    if (twin && (twin.kind === 'shaft' || kind === 'shaft')) {
      invalid(place, `another member is named ${show(wheel.member)}; rename one`);
    }
    if (wheel.bevel && (wheel.planet || wheel.internal)) {
      invalid(place, '"bevel" is for a central gear that is not internal');
    }
    const unsized = wheel.planet && !wheel.teeth;
    members.set(wheel.member, { kind, unsized, anonymous: unsized && part.type === 'basic' });
  }

  const wheelByName = new Map(wheels.map((wheel) => [wheel.name, wheel]));
  const bevelled = new Map<string, boolean>();
  const seen = new Set<string>();
  const meshes = pairs.map((pair, index) => {
    const place = part.type === 'custom' ? [...path, 'meshes', index] : path;
    const [a, b] = pair.map(
      (name, side) =>
        wheelByName.get(name) ??
        invalid([...place, side], `no gear ${show(name)}${suggest(name, wheelByName.keys())}`),
    ) as [Wheel, Wheel];
    const mesh = meshOf(a, b);
    const bevel = mesh.kind === 'bevel';
    const key = [...pair].sort().join('.');
    let cause = seen.has(key) ? 'this mesh is listed twice' : obstacle(a, b);
    seen.add(key);
    for (const { member, planet } of mesh.wheels) {
      if (!planet) continue;
      if (bevelled.get(member) === !bevel) cause ||= 'a planet cannot be both bevel and parallel';
      bevelled.set(member, bevel);
      if (bevel) members.set(member, { ...members.get(member), kind: 'bevel-planet' });
    }
    if (cause) invalid(place, `${show(a.name)} cannot mesh ${show(b.name)}: ${cause}`);
    return mesh;
  });
  // The other types have had their rings checked.
  for (const step of wheels) {
    if (part.type !== 'custom' || !step.planet || step.internal) continue;
    const around = meshes.flatMap((mesh) => (mesh.wheels.includes(step) ? mesh.wheels : []));
    for (const sun of around.filter((wheel) => !wheel.planet && !wheel.internal)) {
      for (const { name, internal, planet, teeth } of around) {
        if (internal && !planet) checkRing(teeth, sun.teeth, [...path, 'gears', name]);
      }
    }
  }
  return { members, wheels, meshes };
}
